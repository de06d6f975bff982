import { formatMoney } from "@shared/business/billing.ts";
import { initiatePayment } from "@shared/routes/billing/subscription.ts";
import { CreditCard } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";

/** Asks for the payment methods, lets the hall pick one, and leaves for its payment page. */
export function PayButton(): ReactNode {
  const list = useAction(initiatePayment);
  const pay = useAction(initiatePayment, {
    onSuccess: ({ paymentUrl }) => paymentUrl && location.assign(paymentUrl),
  });
  return (
    <>
      <Button icon={CreditCard} busy={list.isPending} onClick={() => list.mutate({})}>
        اشترك لشهر
      </Button>
      {list.data && (
        <Dialog
          title="اختر طريقة الدفع"
          description="تدفع في صفحة ماي فاتورة، ثم تعود إلى هنا."
          onClose={list.reset}
        >
          {list.data.methods.length === 0 && (
            <Notice tone="caution" action={<ContactButton />}>
              لا توجد طريقة دفع متاحة الآن. تواصل مع إدارة المنصة.
            </Notice>
          )}
          {list.data.methods.map(({ id, name, total, currency }) => (
            <Button
              key={id}
              variant="outline"
              className="min-h-14 justify-between"
              disabled={pay.isPending}
              onClick={() => pay.mutate({ paymentMethodId: id })}
            >
              {name}
              {total !== null && <span className="text-muted">{formatMoney(total, currency)}</span>}
            </Button>
          ))}
        </Dialog>
      )}
    </>
  );
}
