import type { IssuedCode } from "@shared/routes/accounts/fields.ts";
import { reissueCode } from "@shared/routes/admin/accounts.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Confirm, Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";

export function IssuedCodeDialog({
  issued,
  onClose,
}: {
  issued: IssuedCode;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog
      title={`رمز دخول ${issued.name}`}
      description="انسخه وسلّمه لصاحبه، فلن يظهر مرة أخرى."
      onClose={onClose}
    >
      <Copyable shape="code" label="رمز الدخول" text={issued.code} />
      {issued.delivery === "queued" && (
        <Notice tone="good">
          ونرسله أيضًا على واتساب إلى <Ltr>{issued.phone}</Ltr>.
        </Notice>
      )}
      {issued.delivery === "waiting" && (
        <Notice tone="caution">لن يصله على واتساب حتى يتصل رقم المنصة، فسلّمه له بنفسك.</Notice>
      )}
      <Button onClick={onClose}>تم</Button>
    </Dialog>
  );
}

export function ReissueDialog({
  account,
  onClose,
}: {
  account: { id: string; name: string };
  onClose(): void;
}): ReactNode {
  const reissue = useAction(reissueCode);
  if (reissue.data) return <IssuedCodeDialog issued={reissue.data} onClose={onClose} />;
  return (
    <Confirm
      title={`رمز جديد لحساب ${account.name}؟`}
      description="يتوقف الرمز الحالي، ويخرج الحساب من كل أجهزته."
      confirmLabel="أصدر الرمز"
      busy={reissue.isPending}
      onConfirm={() => reissue.mutate({ accountId: account.id })}
      onClose={onClose}
    />
  );
}
