import { confirmPayment } from "@shared/routes/billing/gateway.ts";
import { type ReactNode, useState } from "react";
import { newId } from "@/api/new-id.ts";
import { ConfirmAction } from "@/ui/confirm-action.tsx";

interface Props {
  hall: { id: string; name: string };
  /** Left out for money that came outside the gateway. */
  invoiceId?: string;
  onClose(): void;
}

export function ConfirmPaymentDialog({ hall, invoiceId: existing, onClose }: Props): ReactNode {
  const [invoiceId] = useState(existing ?? newId());
  return (
    <ConfirmAction
      route={confirmPayment}
      args={{ hallId: hall.id, invoiceId }}
      title={`تأكيد دفعة ${hall.name}؟`}
      description="أكّدها فقط إذا وصلك المبلغ. نمدّد الاشتراك شهرًا، ونرفع الإيقاف إن كان لعدم الدفع."
      confirmLabel="وصلني المبلغ"
      success="مدّدنا الاشتراك شهرًا"
      onClose={onClose}
    />
  );
}
