import { UNLIMITED } from "@shared/basics/domain.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import type { ManagedAccount, ManagedHost } from "@shared/routes/accounts/fields.ts";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Menu, type MenuItem } from "@/ui/menu.tsx";

const SUSPENSIONS = { admin: "أوقفته الإدارة", hall: "أوقفته القاعة", unpaid: "موقوف لعدم الدفع" };

interface AccountRowProps {
  account: ManagedAccount & Partial<Pick<ManagedHost, "codeUndelivered">>;
  /** Shown before the phone. */
  note?: string | null;
  badges?: ReactNode;
  actions: (MenuItem | false)[];
}

export function AccountRow({ account, note, badges, actions }: AccountRowProps): ReactNode {
  const { name, messagesRemaining, messageQuota, suspension } = account;
  return (
    <li className="flex items-start gap-1 sm:items-center">
      <div className="grid min-w-0 flex-1 grid-cols-1 items-center gap-x-6 gap-y-2 sm:grid-cols-[minmax(0,1fr)_12rem]">
        <div>
          <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
            <h2 className="min-w-0 font-semibold">{name}</h2>
            {suspension && <Badge tone="danger">{SUSPENSIONS[suspension]}</Badge>}
            {!account.phoneVerifiedAt && <Badge>لم يوثّق جواله</Badge>}
            {badges}
          </div>
          <Facts>
            {note && <span>{note}</span>}
            <Ltr>{account.phone}</Ltr>
          </Facts>
          {account.codeUndelivered && (
            <p className="text-danger text-sm">
              لم يصله رمز الدخول. تأكد أن رقمه على واتساب، ثم اطلب منه أن يختار «نسيت الرمز؟».
            </p>
          )}
        </div>
        {messageQuota === UNLIMITED ? (
          <p className="font-semibold text-brand-deep text-sm">رصيد مفتوح</p>
        ) : (
          <div className="grid gap-1 text-muted text-sm">
            <p>
              المتبقي <b className="text-ink">{formatNumber(messagesRemaining)}</b> من{" "}
              {formatNumber(messageQuota)}
            </p>
            <Progress label={`رصيد ${name}`} value={messagesRemaining} max={messageQuota} />
          </div>
        )}
      </div>
      <Menu label={`إجراءات ${name}`} items={actions} />
    </li>
  );
}

export function deletionWarning({ comingEvents }: ManagedHost): string | undefined {
  return comingEvents > 0
    ? "له مناسبة قادمة. ستتوقف روابط دعواتها وبطاقات دخول مدعويها فورًا."
    : undefined;
}
