import { formatDate, SECOND } from "@shared/dates.ts";
import { serves } from "@shared/door/rules.ts";
import {
  listScanners,
  reissueScanner,
  revokeScanner,
  type ScannerView,
  type ScannerWithKeys,
} from "@shared/routes/door.ts";
import { DoorOpen, KeyRound, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Menu } from "@/ui/menu.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { NewScannerDialog } from "./new-scanner-dialog.tsx";
import { groupName } from "./scan-words.ts";
import { ScannerKeysDialog } from "./scanner-keys-dialog.tsx";

export function ScannersCard({ groups }: { groups: string[] }): ReactNode {
  const query = useRead(listScanners, { eventId: useEvent().id }, { refetchInterval: 20 * SECOND });
  const [adding, setAdding] = useState(false);
  const [keys, setKeys] = useState<ScannerWithKeys>();
  const add = (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      إضافة باب
    </Button>
  );
  return (
    <Card title="الأبواب" actions={add}>
      <Loaded query={query}>
        {({ items }) => {
          const unserved = groups.filter((group) => !items.some((door) => serves(door, group)));
          return items.length === 0 ? (
            <Empty icon={DoorOpen} title="من سيستقبل ضيوفك؟">
              أضف بابًا وأرسل رابطه لمن يقف عنده. سيرى الأسماء والمقاعد والطاولات فقط.
            </Empty>
          ) : (
            <>
              <Rows>
                {items.map((scanner) => (
                  <ScannerRow key={scanner.id} scanner={scanner} onKeys={setKeys} />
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
      {adding && (
        <NewScannerDialog groups={groups} onCreated={setKeys} onClose={() => setAdding(false)} />
      )}
      {keys && <ScannerKeysDialog scanner={keys} onClose={() => setKeys(undefined)} />}
    </Card>
  );
}

interface ScannerRowProps {
  scanner: ScannerView;
  onKeys(keys: ScannerWithKeys): void;
}

function ScannerRow({ scanner, onKeys }: ScannerRowProps): ReactNode {
  const { zone } = useEvent();
  const { id: scannerId, name, groups, lastSeenAt } = scanner;
  const [asking, setAsking] = useState<"reissue" | "revoke">();
  const onClose = (): void => setAsking(undefined);
  const revoke = useAction(revokeScanner, { success: "أُلغي الباب", onSuccess: onClose });
  const reissue = useAction(reissueScanner, {
    onSuccess(keys) {
      onClose();
      onKeys(keys);
    },
  });
  return (
    <li className="flex items-center gap-3">
      <div className="min-w-0 flex-1">
        <p className="font-semibold">{name}</p>
        <p className="text-muted text-sm">
          {groups.map(groupName).join("، ") || "كل المدعوين"} ·{" "}
          {lastSeenAt ? `آخر اتصال ${formatDate(lastSeenAt, "moment", zone)}` : "لم يُفتح بعد"}
        </p>
      </div>
      <Menu
        label={`خيارات ${name}`}
        items={[
          { label: "رابط ورمز جديدان", icon: KeyRound, onSelect: () => setAsking("reissue") },
          { label: "إلغاء الباب", icon: Trash2, danger: true, onSelect: () => setAsking("revoke") },
        ]}
      />
      {asking === "reissue" && (
        <Confirm
          title="رابط ورمز جديدان؟"
          description="سيتوقف الرابط والرمز السابقان، ويخرج كل جهاز دخل بهما."
          confirmLabel="نعم، جدّدهما"
          busy={reissue.isPending}
          onConfirm={() => reissue.mutate({ scannerId })}
          onClose={onClose}
        />
      )}
      {asking === "revoke" && (
        <Confirm
          title={`إلغاء ${name}؟`}
          description="يتوقف رمزه ورابطه فورًا، ويبقى سجله. إن كان جهازه بلا إنترنت فانتظر حتى يرسل ما عنده."
          confirmLabel="نعم، ألغِه"
          danger
          busy={revoke.isPending}
          onConfirm={() => revoke.mutate({ scannerId })}
          onClose={onClose}
        />
      )}
    </li>
  );
}
