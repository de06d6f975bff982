import { confirmPayment } from "@shared/routes/gateway.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { newId } from "@/api/new-id.ts";
import { Confirm } from "@/ui/dialog.tsx";

interface Props {
  hall: { id: string; name: string };
  /** Left out for money that came outside the gateway. */
  invoiceId?: string;
  onClose(): void;
}

export function ConfirmPaymentDialog({ hall, invoiceId: existing, onClose }: Props): ReactNode {
  const [invoiceId] = useState(existing ?? newId());
  const confirm = useAction(confirmPayment, { success: "مدّدنا الاشتراك شهرًا", onSuccess: onClose });
  return (
    <Confirm
      title={`تأكيد دفعة ${hall.name}؟`}
      description="أكّدها فقط إذا وصلك المبلغ. نمدّد الاشتراك شهرًا، ونرفع الإيقاف إن كان لعدم الدفع."
      confirmLabel="وصلني المبلغ"
      busy={confirm.isPending}
      onConfirm={() => confirm.mutate({ hallId: hall.id, invoiceId })}
      onClose={onClose}
    />
  );
}
