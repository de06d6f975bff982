import { SECOND } from "@shared/basics/dates.ts";
import { serves } from "@shared/door/rules.ts";
import { listScanners } from "@shared/routes/door/host.ts";
import { listGuests } from "@shared/routes/guests/guests.ts";
import { DoorOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { seenFrom, useSections } from "@/features/sections/use-sections.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { NewScannerDialog } from "./new-scanner-dialog.tsx";
import { groupName } from "./scan-words.ts";
import { ScannerRow } from "./scanner-row.tsx";

export function ScannersCard({ groups }: { groups: string[] }): ReactNode {
  const query = useRead(listScanners, { eventId: useEvent().id }, { refetchInterval: 20 * SECOND });
  const event = useEvent();
  const sections = useSections();
  const placed = sections.filter(
    (section) => section.guests > 0 && seenFrom(event, section).qrEntry,
  );
  const unplaced = useRead(
    listGuests,
    { eventId: event.id, sectionId: "none", limit: 1 },
    { enabled: sections.length > 0 && event.qrEntry },
  );
  const needDoors = unplaced.data?.total
    ? [...placed, { id: null, name: "من لا قسم لهم" }]
    : placed;
  const dialog = useDialog();
  const add = (
    <Button
      icon={Plus}
      onClick={() => dialog.open(<NewScannerDialog groups={groups} onClose={dialog.close} />)}
    >
      إضافة باب
    </Button>
  );
  return (
    <Card title="الأبواب" actions={add}>
      <Loaded query={query}>
        {({ items }) => {
          const unserved = [
            ...needDoors
              .filter(({ id }) => !items.some(({ sectionId }) => !sectionId || sectionId === id))
              .map(({ name }) => name),
            ...groups.filter((group) => !items.some((door) => serves(door, group))).map(groupName),
          ];
          return items.length === 0 ? (
            <Empty icon={DoorOpen} title="من سيستقبل مدعويك؟">
              أضف بابًا وأرسل رابطه لمن يقف عنده. سيرى الأسماء والمقاعد والطاولات فقط.
            </Empty>
          ) : (
            <>
              <Rows>
                {items.map((scanner) => (
                  <ScannerRow key={scanner.id} scanner={scanner} dialog={dialog} />
                ))}
              </Rows>
              {unserved.length > 0 && (
                <Notice tone="caution" title="مدعوون لا يقبلهم أي باب">
                  أضف بابًا يستقبل: {unserved.join("، ")}.
                </Notice>
              )}
            </>
          );
        }}
      </Loaded>
      {dialog.shown}
    </Card>
  );
}
