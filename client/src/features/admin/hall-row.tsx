import { countOf, type Noun } from "@shared/basics/plural.ts";
import type { HallView } from "@shared/routes/accounts/fields.ts";
import { Banknote, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { AccountRow } from "@/features/accounts/management/account-row.tsx";
import { ConfirmPaymentDialog } from "@/features/billing/confirm-payment-dialog.tsx";
import { ExpiryBadge } from "@/features/billing/expiry.tsx";
import type { DialogSlot } from "@/ui/use-dialog.ts";
import {
  passwordAction,
  quotaAction,
  reissueAction,
  removeAction,
  suspensionAction,
  verifyAction,
} from "./account-actions.tsx";
import { EditHallDialog } from "./hall-dialogs.tsx";

const CLIENTS: Noun = {
  one: "عميل واحد",
  two: "عميلان",
  few: "عملاء",
  many: "عميلًا",
  other: "عميل",
};

export function HallRow({ hall, dialog }: { hall: HallView; dialog: DialogSlot }): ReactNode {
  const { open, close } = dialog;
  // The admin knows a hall by its venue.
  const named = { ...hall, name: hall.venue };
  return (
    <AccountRow
      account={named}
      note={`${hall.name}، ${hall.clients ? countOf(hall.clients, CLIENTS) : "بلا عملاء"}`}
      badges={<ExpiryBadge expiry={hall} />}
      actions={[
        quotaAction(named, dialog),
        {
          label: "تأكيد الدفع",
          icon: Banknote,
          onSelect: () => open(<ConfirmPaymentDialog hall={named} onClose={close} />),
        },
        {
          label: "تعديل",
          icon: Pencil,
          onSelect: () => open(<EditHallDialog hall={hall} onClose={close} />),
        },
        reissueAction(named, dialog),
        passwordAction(named, dialog),
        verifyAction(named, dialog),
        suspensionAction(named, dialog, "مناسبات عملاء القاعة تستمر كما هي."),
        removeAction(named, dialog, {
          description: "نحذف حساب القاعة ورصيدها نهائيًا. يحتفظ عملاؤها بحساباتهم وأرصدتهم.",
        }),
      ]}
    />
  );
}
