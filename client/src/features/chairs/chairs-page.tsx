import { formatNumber } from "@shared/basics/plural.ts";
import { type ChairsView, getChairs, listReserves } from "@shared/routes/chairs.ts";
import { Armchair, ListOrdered, UserPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { GuestDialog } from "@/features/guests/guest-dialog.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { AutoInviteSwitch } from "./auto-invite-switch.tsx";
import { CapacityForm } from "./capacity-form.tsx";
import { ReserveOffer } from "./reserve-offer.tsx";
import { ReserveRow } from "./reserve-row.tsx";
import { Rooms } from "./rooms.tsx";

export function ChairsPage(): ReactNode {
  const query = useRead(getChairs, { eventId: useEvent().id });
  return (
    <Page title="المقاعد والاحتياط">
      <Loaded query={query}>
        {(chairs) => (
          <>
            <ReserveOffer chairs={chairs} />
            <SeatsCard chairs={chairs} />
            <ReservesCard chairs={chairs} />
            {chairs.replacement.percent > 0 && <ReplacementCard {...chairs.replacement} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function SeatsCard({ chairs: { rooms } }: { chairs: ChairsView }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  if (rooms.length === 0) {
    return (
      <Card>
        <Empty icon={Armchair} title="كم مقعدًا في القاعة؟">
          بمعرفة السعة نحسب لك الشاغر، وننبّهك قبل أن تزيد الدعوات عليها.
        </Empty>
        <CapacityForm />
      </Card>
    );
  }
  const edit = (
    <Button variant="ghost" onClick={() => setEditing(!isEditing)}>
      تعديل السعة
    </Button>
  );
  return (
    <Card title="المقاعد" actions={edit}>
      {isEditing && <CapacityForm onSaved={() => setEditing(false)} />}
      <Rooms rooms={rooms} />
    </Card>
  );
}

function ReservesCard({ chairs }: { chairs: ChairsView }): ReactNode {
  const event = useEvent();
  const [isAdding, setAdding] = useState(false);
  const pages = usePages(50);
  const query = useRead(listReserves, { eventId: event.id, ...pages.args }, { keepPrevious: true });
  const add = (
    <Button variant="soft" icon={UserPlus} onClick={() => setAdding(true)}>
      إضافة
    </Button>
  );
  const pick = (
    <ButtonLink href={eventPath(event, "guests")} variant="outline">
      اختيار من المدعوين
    </ButtonLink>
  );
  return (
    <Card
      title="قائمة الاحتياط"
      description="لا يصلهم شيء حتى تشغر مقاعد، ثم يُدعون بهذا الترتيب."
      actions={add}
    >
      {isOpen(event) && chairs.rooms.length > 0 && (chairs.reserves > 0 || chairs.autoInvite) && (
        <AutoInviteSwitch chairs={chairs} />
      )}
      <PagedRows
        pages={pages}
        query={query}
        empty={<Empty icon={ListOrdered} title="لا أحد في الاحتياط" action={pick} />}
      >
        {(reserve) => (
          <ReserveRow
            key={reserve.id}
            reserve={reserve}
            lastPlace={chairs.reserves}
            isNext={chairs.nextIds.includes(reserve.id)}
          />
        )}
      </PagedRows>
      {isAdding && <GuestDialog reserve onClose={() => setAdding(false)} />}
    </Card>
  );
}

function ReplacementCard({ percent, returned, limit }: ChairsView["replacement"]): ReactNode {
  return (
    <Card
      title="تعويض الاعتذارات"
      description={`تعود إلى رصيدك دعوة من يعتذر، حتى ${formatNumber(percent)}٪ من الدعوات المرسلة.`}
    >
      <Progress label="الدعوات العائدة" value={returned} max={limit} tone="good" />
      <p className="text-sm">
        عاد إلى رصيدك <b>{formatNumber(returned)}</b> من {formatNumber(limit)}
      </p>
    </Card>
  );
}
