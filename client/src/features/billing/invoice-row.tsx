import { formatMoney, type InvoiceStatus } from "@shared/billing.ts";
import { formatDate } from "@shared/dates.ts";
import type { InvoiceView } from "@shared/routes/subscription.ts";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import type { Tone } from "@/ui/tone.ts";

const STATUSES: Record<InvoiceStatus, [label: string, tone: Tone]> = {
  open: ["لم تُدفع بعد", "caution"],
  paid: ["مدفوعة", "good"],
  lapsed: ["لم تكتمل", "neutral"],
  disputed: ["قيد المراجعة", "warning"],
};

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
  const facts = [
    formatDate(invoice.createdAt, "date"),
    invoice.gatewayId ? `فاتورة ${invoice.gatewayId}` : "أكّدتها الإدارة",
    invoice.paidUntil && `حتى ${formatDate(invoice.paidUntil, "date")}`,
  ];
  return (
    <li className="flex flex-wrap items-center gap-3">
      <div className="min-w-40 flex-1">
        <p className="font-semibold">
          {hallName && `${hallName} · `}
          {invoice.amount > 0 ? formatMoney(invoice.amount, invoice.currency) : "اشتراك شهر"}
        </p>
        <p className="text-muted text-sm">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      <Badge tone={tone}>{status}</Badge>
      {action}
    </li>
  );
}
