import { countOf } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { SCANS } from "@/features/door/scan-words.ts";
import { Confirm } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";

interface SignOutProps {
  unsent: number;
  onConfirm(): void;
  onClose(): void;
}

export function SignOutDialog({ unsent, ...actions }: SignOutProps): ReactNode {
  return (
    <Confirm
      title="تسجيل الخروج؟"
      description="ستُمسح قائمة المدعوين من هذا الجهاز."
      confirmLabel={unsent > 0 ? "اخرج واحذفها" : "نعم، اخرج"}
      danger={unsent > 0}
      {...actions}
    >
      {unsent > 0 && (
        <Notice tone="danger" title={`لم يُرسل بعد: ${countOf(unsent, SCANS)}`}>
          إن خرجت الآن ضاعت العمليات غير المرسلة ولن يراها الداعي. اتصل بالإنترنت وانتظر حتى تُرسل.
        </Notice>
      )}
    </Confirm>
  );
}
