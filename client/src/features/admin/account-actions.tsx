import type { ManagedAccount } from "@shared/routes/accounts/fields.ts";
import {
  markPhoneVerified,
  removeAccount,
  resumeAccount,
  suspendAccount,
} from "@shared/routes/admin/accounts.ts";
import {
  BadgeCheck,
  CirclePause,
  CirclePlay,
  KeyRound,
  LockKeyhole,
  Trash2,
  Wallet,
} from "lucide-react";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import type { MenuItem } from "@/ui/menu.tsx";
import type { DialogSlot } from "@/ui/use-dialog.ts";
import { ReissueDialog } from "./issued-code-dialog.tsx";
import { QuotaDialog } from "./quota-dialog.tsx";
import { ResetPasswordDialog } from "./reset-password-dialog.tsx";

// The menu items that hosts, halls and staff have in common.

type Named = Pick<ManagedAccount, "id" | "name">;

export function quotaAction(
  account: ManagedAccount,
  { open, close }: DialogSlot,
  { locked = false } = {},
): MenuItem {
  return {
    label: "الرصيد وسجله",
    icon: Wallet,
    onSelect: () => open(<QuotaDialog account={account} locked={locked} onClose={close} />),
  };
}

export function reissueAction(account: Named, { open, close }: DialogSlot): MenuItem {
  return {
    label: "رمز دخول جديد",
    icon: KeyRound,
    onSelect: () => open(<ReissueDialog account={account} onClose={close} />),
  };
}

export function passwordAction(account: Named, { open, close }: DialogSlot): MenuItem {
  return {
    label: "كلمة مرور جديدة",
    icon: LockKeyhole,
    onSelect: () => open(<ResetPasswordDialog account={account} onClose={close} />),
  };
}

export function verifyAction(
  account: ManagedAccount,
  { open, close }: DialogSlot,
): MenuItem | false {
  const dialog = (
    <ConfirmAction
      route={markPhoneVerified}
      args={{ accountId: account.id }}
      title={`توثيق جوال ${account.name}؟`}
      description="يدخل بعدها بلا رمز تحقق من واتساب. تأكد أولًا أن الرقم له."
      confirmLabel="نعم، وثّقه"
      success="وثّقنا الجوال"
      onClose={close}
    />
  );
  return (
    !account.phoneVerifiedAt && {
      label: "توثيق الجوال",
      icon: BadgeCheck,
      onSelect: () => open(dialog),
    }
  );
}

export function suspensionAction(
  account: ManagedAccount,
  { open, close }: DialogSlot,
  consequence: string,
): MenuItem {
  const common = { args: { accountId: account.id }, onClose: close };
  if (account.suspension === "admin" || account.suspension === "hall") {
    const dialog = (
      <ConfirmAction
        {...common}
        route={resumeAccount}
        title={`إعادة تفعيل ${account.name}؟`}
        description="يعود الدخول إلى الحساب بالرمز نفسه."
        confirmLabel="نعم، فعّله"
        success="أعدنا تفعيل الحساب"
      />
    );
    return { label: "إعادة التفعيل", icon: CirclePlay, onSelect: () => open(dialog) };
  }
  const dialog = (
    <ConfirmAction
      {...common}
      danger
      route={suspendAccount}
      title={`إيقاف ${account.name}؟`}
      description={`يتوقف الدخول إلى الحساب حتى تعيد تفعيله. ${consequence}`}
      confirmLabel="نعم، أوقفه"
      success="أوقفنا الحساب"
    />
  );
  return { label: "إيقاف", icon: CirclePause, onSelect: () => open(dialog) };
}

export function removeAction(
  account: Named,
  { open, close }: DialogSlot,
  words: { description: string; warning?: string },
): MenuItem {
  const dialog = (
    <ConfirmAction
      {...words}
      danger
      route={removeAccount}
      args={{ accountId: account.id }}
      title={`حذف ${account.name}؟`}
      confirmLabel="نعم، احذفه"
      success="حذفنا الحساب"
      onClose={close}
    />
  );
  return { label: "حذف", icon: Trash2, danger: true, onSelect: () => open(dialog) };
}
