import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { listGuests } from "@shared/routes/guests/guests.ts";
import { createSection, listSections } from "@shared/routes/sections.ts";
import { MAX_SECTIONS } from "@shared/wedding/sections.ts";
import { Columns2, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { SectionCard } from "./section-card.tsx";
import { SectionForm } from "./section-form.tsx";

export function SectionsPage(): ReactNode {
  const event = useEvent();
  const query = useRead(listSections, { eventId: event.id });
  const [adding, setAdding] = useState(false);
  const hasRoom = isOpen(event) && (query.data?.total ?? 0) < MAX_SECTIONS;
  const add = hasRoom && (
    <Button variant="outline" icon={Plus} onClick={() => setAdding(true)}>
      قسم جديد
    </Button>
  );
  return (
    <Page
      title="الأقسام"
      description="لكل قسم موعده ومكانه ونصّه وبابه، ولا يرى المدعو إلا قسمه."
      actions={add}
    >
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            <NoSections />
          ) : (
            <>
              <UnplacedNotice />
              <div className="grid grid-cols-1 gap-4 lg:grid-cols-2">
                {items.map((section) => (
                  <SectionCard key={section.id} section={section} />
                ))}
              </div>
            </>
          )
        }
      </Loaded>
      {adding && <SectionForm onClose={() => setAdding(false)} />}
    </Page>
  );
}

function NoSections(): ReactNode {
  const event = useEvent();
  const second = useAction(createSection);
  const first = useAction(createSection, {
    onSuccess: () => second.mutate({ eventId: event.id, name: "النساء" }),
  });
  const split = isOpen(event) && (
    <Button
      busy={first.isPending}
      onClick={() => first.mutate({ eventId: event.id, name: "الرجال" })}
    >
      قسم للرجال وقسم للنساء
    </Button>
  );
  return (
    <Card>
      <Empty icon={Columns2} title="المناسبة كلها قسم واحد" action={split}>
        تفيد الأقسام حين يكون للرجال قاعة وللنساء أخرى، أو تمتد المناسبة أكثر من ليلة.
      </Empty>
    </Card>
  );
}

function UnplacedNotice(): ReactNode {
  const event = useEvent();
  const { data } = useRead(listGuests, { eventId: event.id, sectionId: "none", limit: 1 });
  if (!data?.total) return null;
  const toList = (
    <ButtonLink href={eventPath(event, "guests")} variant="outline">
      وزّعهم من القائمة
    </ButtonLink>
  );
  return (
    <Notice title={`${countOf(data.total, GUESTS)} بلا قسم`} action={toList}>
      تصلهم تفاصيل المناسبة نفسها، ولا يستقبلهم باب خاص بقسم.
    </Notice>
  );
}
