import { formatDate } from "@shared/basics/dates.ts";
import { formatMoney } from "@shared/business/billing.ts";
import {
  cancelSubscription,
  listPayments,
  type SubscriptionView,
} from "@shared/routes/billing/subscription.ts";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { PurchasesCard } from "@/features/storefront/purchases-card.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import type { Tone } from "@/ui/tone.ts";
import { InvoiceRow, NoInvoices } from "./invoice-row.tsx";
import { PayButton } from "./pay-button.tsx";
import { SubscriptionCard } from "./subscription-card.tsx";

const OUTCOMES = new Map<string | null, { text: string; tone: Tone }>([
  ["paid", { text: "وصلت دفعتك ومدّدنا الاشتراك. شكرًا لك.", tone: "good" }],
  [
    "pending",
    {
      text: "ما زلنا نتحقق من الدفعة. لا تدفع مرة أخرى، فسنمدّد الاشتراك فور تأكيدها.",
      tone: "caution",
    },
  ],
  ["failed", { text: "لم تكتمل عملية الدفع. جرّب مرة أخرى أو اختر طريقة غيرها.", tone: "danger" }],
]);

export function HallBillingPage(): ReactNode {
  const [search] = useSearchParams();
  const { hold } = useMe();
  const pages = usePages(12);
  const payments = useRead(listPayments, pages.args, { keepPrevious: true });
  const outcome = OUTCOMES.get(search.get("payment"));
  return (
    <Page title="الاشتراك">
      {outcome && (
        <Notice tone={outcome.tone} action={outcome.tone !== "good" && <ContactButton optional />}>
          {outcome.text}
        </Notice>
      )}
      <SubscriptionCard>{(subscription) => <Renewal {...subscription} />}</SubscriptionCard>
      <Card title="مدفوعات الاشتراك">
        <PagedRows pages={pages} query={payments} empty={<NoInvoices />}>
          {(invoice) => <InvoiceRow key={invoice.id} invoice={invoice} />}
        </PagedRows>
      </Card>
      {!hold && <PurchasesCard />}
    </Page>
  );
}

function Renewal({ endsAt, suspended, cancelled, price }: SubscriptionView): ReactNode {
  const [cancelling, setCancelling] = useState(false);
  return (
    <>
      {suspended && (
        <Notice tone="danger">اللوحة متوقفة حتى التجديد. مناسبات عملائك مستمرة كما هي.</Notice>
      )}
      {cancelled && (
        <Notice tone="neutral">ألغيت التجديد. يمكنك العودة في أي وقت بالاشتراك لشهر.</Notice>
      )}
      <p className="text-[15px] text-muted">
        {price
          ? `الشهر بـ ${formatMoney(price.amount, price.currency)} ولا يُخصم شيء تلقائيًا.`
          : "الدفع الإلكتروني غير مفعّل بعد. تواصل مع إدارة المنصة للتجديد."}
      </p>
      <div className="flex flex-wrap gap-2">
        {price ? <PayButton /> : <ContactButton />}
        {!cancelled && (
          <Button variant="ghost" onClick={() => setCancelling(true)}>
            إلغاء الاشتراك
          </Button>
        )}
      </div>
      {cancelling && (
        <ConfirmAction
          danger
          route={cancelSubscription}
          args={{}}
          title="إلغاء الاشتراك؟"
          description={`نبلغ إدارة المنصة أنك لن تجدّد بعد ${formatDate(endsAt, "date")}.`}
          confirmLabel="نعم، ألغِه"
          onClose={() => setCancelling(false)}
        />
      )}
    </>
  );
}
