import { getFigures } from "@shared/routes/guests/figures.ts";
import { exportGuests, type GuestFilter } from "@shared/routes/guests/guests.ts";
import { Copy, FileSpreadsheet, FileText, FileUp, PhoneCall, UserPlus, Users } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { download } from "@/api/download.ts";
import { useRead } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { HostOnly } from "@/features/events/host-only.tsx";
import { NextStep } from "@/features/events/next-step.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { useResumedDialog } from "@/features/storefront/saved-dialog.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Menu } from "@/ui/menu.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { GuestFilters } from "./guest-filters.tsx";
import { GuestList } from "./guest-list.tsx";
import type { GuestTask } from "./guest-task.tsx";
import { partySize } from "./party-size.ts";
import { SharedContactsNotice } from "./shared-contacts-notice.tsx";
import { WithoutPhoneNotice } from "./without-phone-notice.tsx";

// Loaded on demand: the list itself needs neither the form library nor the message preview.
const GuestTaskDialog = lazy(async () => ({
  default: (await import("./guest-task.tsx")).GuestTaskDialog,
}));

export function GuestsPage(): ReactNode {
  const event = useEvent();
  const figures = useRead(getFigures, { eventId: event.id });
  const [filter, setFilter] = useState<GuestFilter>({});
  const [task, setTask] = useResumedDialog<GuestTask>("guest-task");
  const { guests = 0, seats = 0, closedLinks = 0 } = figures.data ?? {};

  function save(format: "xlsx" | "csv"): void {
    if (closedLinks > 0 && isOpen(event)) setTask({ kind: "export", filter, format });
    else void download(exportGuests, { eventId: event.id, ...filter, format });
  }
  const waysIn = (
    <>
      <ButtonLink href={eventPath(event, "guests/import")} icon={FileUp}>
        استيراد قائمة
      </ButtonLink>
      <Button variant="soft" icon={UserPlus} onClick={() => setTask({ kind: "add" })}>
        إضافة مدعو
      </Button>
    </>
  );
  const more = (
    <Menu
      label="خيارات القائمة"
      items={[
        isOpen(event) && {
          label: "الاتصال بمن لم يرد",
          icon: PhoneCall,
          onSelect: () => setTask({ kind: "call" }),
        },
        { label: "تنزيل ملف Excel", icon: FileSpreadsheet, onSelect: () => save("xlsx") },
        { label: "تنزيل ملف CSV", icon: FileText, onSelect: () => save("csv") },
        {
          label: "نسخ الجميع إلى مناسبة أخرى",
          icon: Copy,
          onSelect: () => setTask({ kind: "copy" }),
        },
      ]}
    />
  );

  return (
    <Page
      title="المدعوون"
      description={guests > 0 && partySize(guests, seats)}
      actions={
        guests > 0 && (
          <>
            {waysIn}
            {more}
          </>
        )
      }
    >
      <SharedContactsNotice />
      <Loaded query={figures}>
        {({ notInvited, reserves, withoutPhone }) =>
          guests + reserves === 0 ? (
            <Card>
              <Empty icon={Users} title="من ستدعو؟" action={waysIn}>
                الصق القائمة من واتساب أو الملاحظات، أو ارفع ملف Excel أو جهات الاتصال، ونحن نرتّبها.
              </Empty>
            </Card>
          ) : (
            <>
              {/* Above the list, whose end may be fifty rows away. */}
              <HostOnly>
                {notInvited > 0 && notInvited + withoutPhone === guests && (
                  <NextStep to="message">نص الدعوة</NextStep>
                )}
              </HostOnly>
              <WithoutPhoneNotice guests={withoutPhone} />
              <GuestFilters filter={filter} onChange={setFilter} />
              <GuestList filter={filter} onTask={setTask} onShowAll={() => setFilter({})} />
            </>
          )
        }
      </Loaded>
      <Suspense>
        {task && <GuestTaskDialog task={task} onClose={() => setTask(undefined)} />}
      </Suspense>
    </Page>
  );
}
