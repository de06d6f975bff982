import { formatDate } from "@shared/basics/dates.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { formatMoney } from "@shared/business/billing.ts";
import type { PurchaseStatus } from "@shared/business/storefront.ts";
import type { PurchaseView } from "@shared/routes/storefront/purchases.ts";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Facts } from "@/ui/facts.tsx";
import type { Tone } from "@/ui/tone.ts";

const STATUSES: Record<PurchaseStatus, [label: string, tone: Tone]> = {
  open: ["لم تُدفع بعد", "caution"],
  paid: ["مدفوعة", "good"],
  lapsed: ["لم تكتمل", "neutral"],
  held: ["قيد المراجعة", "warning"],
  refunded: ["مسترجَعة", "neutral"],
};

interface PurchaseRowProps {
  purchase: PurchaseView;
  /** More lines under its facts. */
  details?: ReactNode;
  actions?: ReactNode;
}

export function PurchaseRow({ purchase, details, actions }: PurchaseRowProps): ReactNode {
  const [status, tone] = STATUSES[purchase.status];
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2">
      <div className="min-w-56 flex-1">
        <Facts className="font-semibold text-base text-ink">
          <span>{countOf(purchase.messages, MESSAGES)}</span>
          <span>{formatMoney(purchase.amount, purchase.currency)}</span>
        </Facts>
        <Facts>
          <span>{formatDate(purchase.createdAt, "date")}</span>
          <span>فاتورة {purchase.gatewayId}</span>
        </Facts>
        {details}
      </div>
      <div className="flex grow flex-wrap items-center gap-2 sm:grow-0">
        <Badge tone={tone}>{status}</Badge>
        {purchase.isTest && <Badge>تجريبية</Badge>}
        {purchase.paidTwice && <Badge tone="warning">دُفعت أكثر من مرة</Badge>}
        <div className="ms-auto flex gap-2">{actions}</div>
      </div>
    </li>
  );
}
