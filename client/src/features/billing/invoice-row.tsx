import { formatDate } from "@shared/basics/dates.ts";
import { formatMoney, type InvoiceStatus } from "@shared/business/billing.ts";
import type { InvoiceView } from "@shared/routes/billing/subscription.ts";
import { ReceiptText } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Empty } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";

const STATUSES: Record<InvoiceStatus, [label: string, tone: Tone]> = {
  open: ["لم تُدفع بعد", "caution"],
  paid: ["مدفوعة", "good"],
  lapsed: ["لم تكتمل", "neutral"],
  disputed: ["قيد المراجعة", "warning"],
};

export function NoInvoices(): ReactNode {
  return <Empty icon={ReceiptText} title="لا توجد فواتير اشتراك بعد" />;
}

export function InvoiceRow({
  invoice,
  hallName,
  action,
}: {
  invoice: InvoiceView;
  hallName?: string;
  action?: ReactNode;
}): ReactNode {
  const [status, tone] = STATUSES[invoice.status];
  return (
    <li className="flex flex-wrap items-center gap-3">
      <div className="min-w-40 flex-1">
        <Facts className="font-semibold text-base text-ink">
          {hallName && <span>{hallName}</span>}
          <span>
            {invoice.amount > 0 ? formatMoney(invoice.amount, invoice.currency) : "اشتراك شهر"}
          </span>
        </Facts>
        <Facts>
          <span>{formatDate(invoice.createdAt, "date")}</span>
          <span>{invoice.gatewayId ? `فاتورة ${invoice.gatewayId}` : "أكّدتها الإدارة"}</span>
          {invoice.paidUntil && <span>حتى {formatDate(invoice.paidUntil, "date")}</span>}
        </Facts>
      </div>
      <Badge tone={tone}>{status}</Badge>
      {invoice.paidTwice && <Badge tone="warning">دُفعت أكثر من مرة</Badge>}
      {action}
    </li>
  );
}
