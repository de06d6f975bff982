import { SECOND } from "@shared/basics/dates.ts";
import { serves } from "@shared/door/rules.ts";
import { listScanners } from "@shared/routes/door/host.ts";
import { DoorOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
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
          const unserved = groups.filter((group) => !items.some((door) => serves(door, group)));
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
                  أضف بابًا يستقبل: {unserved.map(groupName).join("، ")}.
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
