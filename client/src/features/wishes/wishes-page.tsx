import { formatDate } from "@shared/dates.ts";
import { countOf, type Noun } from "@shared/plural.ts";
import {
  type CongratulationView,
  deleteCongratulation,
  exportCongratulations,
  listCongratulations,
} from "@shared/routes/wishes.ts";
import { Download, Heart, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { urlOf } from "@/api/call.ts";
import { useAction, useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { ButtonLink, IconButton } from "@/ui/button.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";

const LIMIT = 60;
const WISHES: Noun = {
  one: "تهنئة واحدة",
  two: "تهنئتان",
  few: "تهانٍ",
  many: "تهنئة",
  other: "تهنئة",
};
const FORMATS = [
  ["xlsx", "ملف إكسل"],
  ["csv", "ملف CSV"],
] as const;

export function WishesPage(): ReactNode {
  const eventId = useEvent().id;
  const [offset, setOffset] = useState(0);
  const query = useRead(
    listCongratulations,
    { eventId, limit: LIMIT, offset },
    { keepPrevious: true },
  );
  const downloads = FORMATS.map(([format, label]) => (
    <ButtonLink
      key={format}
      external
      href={urlOf(exportCongratulations, { eventId, format })}
      variant="outline"
      icon={Download}
    >
      {label}
    </ButtonLink>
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
              <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function Wish({ wish: { guestId, name, text, at } }: { wish: CongratulationView }): ReactNode {
  const { zone } = useEvent();
  const [asking, setAsking] = useState(false);
  const remove = useAction(deleteCongratulation, { success: "حُذفت التهنئة" });
  return (
    <li className="mb-4 break-inside-avoid rounded-3xl border border-gold/50 bg-white p-5 pb-3 shadow-card">
      <blockquote dir="auto" className="whitespace-pre-line text-[17px] leading-loose">
        {text}
      </blockquote>
      <div className="mt-3 flex items-center gap-2 border-gold/30 border-t pt-2">
        <p className="min-w-0 flex-1">
          <bdi className="font-bold font-display text-brand-deep text-xl">{name}</bdi>
          <span className="block text-muted text-xs">{formatDate(at, "moment", zone)}</span>
        </p>
        <IconButton
          icon={Trash2}
          label={`حذف تهنئة ${name}`}
          className="-me-2 print:hidden"
          onClick={() => setAsking(true)}
        />
      </div>
      {asking && (
        <Confirm
          danger
          title="حذف هذه التهنئة؟"
          description="تُحذف من هنا ومن صفحة المدعو، ولا يمكن استرجاعها."
          confirmLabel="نعم، احذفها"
          busy={remove.isPending}
          onConfirm={() => remove.mutate({ guestId })}
          onClose={() => setAsking(false)}
        />
      )}
    </li>
  );
}
