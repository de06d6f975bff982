import { formatDate } from "@shared/basics/dates.ts";
import { reissueScanner, revokeScanner, type ScannerView } from "@shared/routes/door/host.ts";
import { KeyRound, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { useSections } from "@/features/sections/use-sections.ts";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Menu } from "@/ui/menu.tsx";
import type { DialogSlot } from "@/ui/use-dialog.ts";
import { groupName } from "./scan-words.ts";
import { ScannerKeysDialog } from "./scanner-keys-dialog.tsx";

export function ScannerRow({
  scanner: { id: scannerId, name, groups, sectionId, lastSeenAt },
  dialog: { open, close },
}: {
  scanner: ScannerView;
  dialog: DialogSlot;
}): ReactNode {
  const { zone } = useEvent();
  const section = useSections().find(({ id }) => id === sectionId);
  const admitted = [...(section ? [`قسم ${section.name}`] : []), ...groups.map(groupName)];
  const reissue = (
    <ConfirmAction
      route={reissueScanner}
      args={{ scannerId }}
      title="رابط ورمز جديدان؟"
      description="سيتوقف الرابط والرمز السابقان، ويخرج كل جهاز دخل بهما."
      confirmLabel="نعم، جدّدهما"
      onSuccess={(keys) => open(<ScannerKeysDialog scanner={keys} onClose={close} />)}
      onClose={close}
    />
  );
  const revoke = (
    <ConfirmAction
      danger
      route={revokeScanner}
      args={{ scannerId }}
      title={`إلغاء ${name}؟`}
      description="يتوقف رمزه ورابطه فورًا، ويبقى سجله. إن كان جهازه بلا إنترنت فانتظر حتى يرسل ما عنده."
      confirmLabel="نعم، ألغِه"
      success="ألغينا الباب"
      onClose={close}
    />
  );
  return (
    <li className="flex items-center gap-3">
      <div className="min-w-0 flex-1">
        <p className="font-semibold">{name}</p>
        <Facts>
          <span>{admitted.join("، ") || "كل المدعوين"}</span>
          <span>
            {lastSeenAt ? `آخر اتصال ${formatDate(lastSeenAt, "moment", zone)}` : "لم يُفتح بعد"}
          </span>
        </Facts>
      </div>
      <Menu
        label={`خيارات ${name}`}
        items={[
          { label: "رابط ورمز جديدان", icon: KeyRound, onSelect: () => open(reissue) },
          { label: "إلغاء الباب", icon: Trash2, danger: true, onSelect: () => open(revoke) },
        ]}
      />
    </li>
  );
}
