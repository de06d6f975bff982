import { countOf, GUESTS, SEATS } from "@shared/basics/plural.ts";
import { type CohostView, listCohosts, removeCohost } from "@shared/routes/cohosts.ts";
import { listSections } from "@shared/routes/sections.ts";
import { COHOST_LIMITS } from "@shared/wedding/cohosts.ts";
import { Pencil, Plus, UserMinus, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Menu } from "@/ui/menu.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { type DialogSlot, useDialog } from "@/ui/use-dialog.ts";
import { AllowanceBars } from "./allowance-bars.tsx";
import { EditCohostDialog, NewCohostDialog } from "./cohost-dialogs.tsx";

export function CohostsPage(): ReactNode {
  const event = useEvent();
  const query = useRead(listCohosts, { eventId: event.id });
  const dialog = useDialog();
  const total = query.data?.total ?? 0;
  const add = isOpen(event) && total < COHOST_LIMITS.inEvent && (
    <Button icon={Plus} onClick={() => dialog.open(<NewCohostDialog onClose={dialog.close} />)}>
      إضافة داعٍ
    </Button>
  );
  return (
    <Page
      title="الداعون معك"
      description="لكل داعٍ قائمته وحصته، ويدعو باسمه. الرصيد والتعديل والإلغاء لك وحدك."
      actions={total > 0 && add}
    >
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            <Card>
              <Empty icon={UsersRound} title="هل يدعو معك أحد من الأهل؟" action={add}>
                يضيف كل داعٍ مدعويه ويتابع ردودهم من جواله، ولا يرى مدعوي غيره.
              </Empty>
            </Card>
          ) : (
            <div className="grid grid-cols-1 gap-4 lg:grid-cols-2">
              {items.map((cohost) => (
                <CohostCard key={cohost.id} cohost={cohost} dialog={dialog} />
              ))}
            </div>
          )
        }
      </Loaded>
      {dialog.shown}
    </Page>
  );
}

function CohostCard({
  cohost,
  dialog: { open, close },
}: {
  cohost: CohostView;
  dialog: DialogSlot;
}): ReactNode {
  const { id: cohostId, name, phone, guests, acceptedSeats, sectionIds } = cohost;
  const sections = useRead(listSections, { eventId: useEvent().id }).data?.items ?? [];
  const theirs = sections.filter(({ id }) => sectionIds?.includes(id)).map((each) => each.name);
  const edit = <EditCohostDialog cohost={cohost} onClose={close} />;
  const remove = (
    <ConfirmAction
      danger
      route={removeCohost}
      args={{ cohostId }}
      title={`إزالة ${name}؟`}
      description="تنتقل القائمة إليك بردودها وبطاقاتها، وما لم يُرسل بعد يخرج باسمك. لن نرسل من رقم الداعي ولن نقرأ ما يصله من ردود."
      confirmLabel="نعم، إزالة"
      success="انتقلت القائمة إليك"
      onClose={close}
    />
  );
  const menu = (
    <Menu
      label={`خيارات ${name}`}
      items={[
        { label: "تعديل الحصة", icon: Pencil, onSelect: () => open(edit) },
        { label: "إزالة", icon: UserMinus, danger: true, onSelect: () => open(remove) },
      ]}
    />
  );
  return (
    <Card title={name} description={<Ltr>{phone}</Ltr>} actions={menu}>
      <AllowanceBars cohost={cohost} />
      <Facts>
        <span>{guests > 0 ? `في القائمة ${countOf(guests, GUESTS)}` : "القائمة فارغة"}</span>
        {acceptedSeats > 0 && <span>تأكّد {countOf(acceptedSeats, SEATS)}</span>}
        {theirs.length > 0 && <span>الأقسام: {theirs.join("، ")}</span>}
      </Facts>
    </Card>
  );
}
