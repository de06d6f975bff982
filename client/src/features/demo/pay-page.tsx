import { formatMoney } from "@shared/business/billing.ts";
import { paymentCallback } from "@shared/routes/billing/subscription.ts";
import { payDemoInvoice } from "@shared/routes/demo.ts";
import { purchaseCallback } from "@shared/routes/storefront/purchases.ts";
import { CreditCard } from "lucide-react";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { urlOf } from "@/api/call.ts";
import { useAction } from "@/api/hooks.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { Card, Page } from "@/ui/page.tsx";

/** Stands in for MyFatoorah's payment page. */
export function PayPage(): ReactNode {
  const [search] = useSearchParams();
  const { invoice = "", amount, currency = "", purchase } = Object.fromEntries(search);
  const callback = purchase
    ? urlOf(purchaseCallback, { invoiceId: purchase })
    : urlOf(paymentCallback, { paymentId: invoice });
  const pay = useAction(payDemoInvoice, { onSuccess: () => location.assign(callback) });
  if (!/^[A-Z]{3}$/.test(currency)) return <NotFound />;
  return (
    <main className="mx-auto max-w-md p-4 pt-10">
      <Page
        title="صفحة دفع تجريبية"
        description="في الواقع تظهر هنا صفحة ماي فاتورة. لن يُخصم أي مبلغ."
      >
        <Card title={formatMoney(Number(amount), currency)} description={`فاتورة ${invoice}`}>
          <Button icon={CreditCard} busy={pay.isPending} onClick={() => pay.mutate({ invoice })}>
            ادفع
          </Button>
          <ButtonLink external variant="outline" href={callback}>
            جرّب بطاقة مرفوضة
          </ButtonLink>
        </Card>
      </Page>
    </main>
  );
}
