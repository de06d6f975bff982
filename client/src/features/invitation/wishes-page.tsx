import { countOf } from "@shared/basics/plural.ts";
import {
  exportCongratulations,
  listCongratulations,
} from "@shared/routes/invitation/congratulations.ts";
import { Download, Heart } from "lucide-react";
import type { ReactNode } from "react";
import { download } from "@/api/download.ts";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { usePages } from "@/ui/paged-rows.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { Wish } from "./wish.tsx";
import { WISHES } from "./wishes-noun.ts";

const FORMATS = [
  ["xlsx", "ملف Excel"],
  ["csv", "ملف CSV"],
] as const;

export function WishesPage(): ReactNode {
  const eventId = useEvent().id;
  const pages = usePages(60);
  const query = useRead(listCongratulations, { eventId, ...pages.args }, { keepPrevious: true });
  const downloads = FORMATS.map(([format, label]) => (
    <Button
      key={format}
      onClick={() => download(exportCongratulations, { eventId, format })}
      variant="outline"
      icon={Download}
    >
      {label}
    </Button>
  ));
  return (
    <Page title="التهاني" actions={query.data?.total ? downloads : undefined}>
      <Loaded query={query}>
        {({ items, total }) =>
          total === 0 ? (
            <Card>
              <Empty icon={Heart} title="هنا تجتمع كلمات أحبابكم">
                يكتب المدعوون تهانيهم من صفحة الدعوة، فتظهر هنا لكم وحدكم.
              </Empty>
            </Card>
          ) : (
            <>
              <p className="festive flex items-center justify-center gap-3 rounded-3xl p-6 font-bold font-display text-2xl">
                <Heart aria-hidden className="fill-gold text-gold" />
                {countOf(total, WISHES)} من أحبابكم
              </p>
              <ul className="-mb-4 gap-4 sm:columns-2">
                {items.map((wish) => (
                  <Wish key={wish.guestId} wish={wish} />
                ))}
              </ul>
              <Pager total={total} {...pages.args} onChange={pages.setOffset} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
