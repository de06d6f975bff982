import { type OrderView, replayOrder } from "@shared/routes/billing/shop.ts";
import type { ReactNode } from "react";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

export function CreditOrderDialog({
  order,
  phone,
  onClose,
}: {
  order: OrderView;
  /** The phone to start from. */
  phone: string;
  onClose(): void;
}): ReactNode {
  const form = useRouteForm(replayOrder, {
    params: { orderId: order.id },
    defaultValues: { phone },
    success: "عالجنا الطلب",
    onSuccess: onClose,
  });
  const unconfirmed = order.paymentState !== null && order.paymentState !== "paid";
  return (
    <Dialog
      title={`إضافة رصيد طلب ${order.number}`}
      description={unconfirmed ? "المتجر لم يؤكد دفعه. أضف الرصيد فقط إن وصلكم المبلغ." : undefined}
      onClose={onClose}
    >
      <Form form={form} submitLabel="أضف الرصيد">
        {order.problem !== "paid_again" && (
          <Field label="جوال المشتري" error={form.errorOf("phone")}>
            <PhoneInput {...form.register("phone")} />
          </Field>
        )}
      </Form>
    </Dialog>
  );
}
