import { formatMoney } from "@shared/billing.ts";
import { formatDate } from "@shared/dates.ts";
import { countOf, DAYS } from "@shared/plural.ts";
import {
  cancelSubscription,
  getSubscription,
  listPayments,
  type SubscriptionView,
} from "@shared/routes/subscription.ts";
import { ReceiptText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";
import { InvoiceRow } from "./invoice-row.tsx";
import { PayButton } from "./pay-button.tsx";

const LIMIT = 12;

const OUTCOMES = new Map<string | null, [text: string, tone: Tone]>([
  ["paid", ["وصلت دفعتكم ومدّدنا الاشتراك. شكرًا لكم.", "good"]],
  [
    "pending",
    ["ما زلنا نتحقق من الدفعة. لا تدفعوا مرة أخرى، فسنمدّد الاشتراك فور تأكيدها.", "caution"],
  ],
  ["failed", ["لم تكتمل عملية الدفع. جرّبوا مرة أخرى أو اختاروا طريقة غيرها.", "danger"]],
]);

export function HallBillingPage(): ReactNode {
  const [search] = useSearchParams();
  const [offset, setOffset] = useState(0);
  const subscription = useRead(getSubscription, {});
  const payments = useRead(listPayments, { limit: LIMIT, offset }, { keepPrevious: true });
  const outcome = OUTCOMES.get(search.get("payment"));
  return (
    <Page title="الاشتراك">
      {outcome && <Notice tone={outcome[1]}>{outcome[0]}</Notice>}
      <Loaded query={subscription}>{(data) => <Standing {...data} />}</Loaded>
      <Card title="سجل المدفوعات">
        <Loaded query={payments}>
          {({ items, total }) => (
            <>
              {total === 0 && <Empty icon={ReceiptText} title="لا توجد مدفوعات بعد" />}
              <Rows>
                {items.map((invoice) => (
                  <InvoiceRow key={invoice.id} invoice={invoice} />
                ))}
              </Rows>
              <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}

function Standing({
  endsAt,
  daysLeft,
  suspended,
  cancelled,
  renewalDue,
  price,
}: SubscriptionView): ReactNode {
  const [cancelling, setCancelling] = useState(false);
  const cancel = useAction(cancelSubscription, { onSuccess: () => setCancelling(false) });
  const lastDay = formatDate(endsAt, "date");
  return (
    <Card
      title={daysLeft > 0 ? `باقي ${countOf(daysLeft, DAYS)}` : "انتهى الاشتراك"}
      description={`آخر يوم: ${lastDay}`}
    >
      <Progress
        label="المتبقي من الاشتراك"
        value={Math.min(30, Math.max(0, daysLeft))}
        max={30}
        tone={renewalDue ? "warning" : "good"}
      />
      {suspended && (
        <Notice tone="danger">اللوحة متوقفة حتى التجديد. مناسبات عملائكم مستمرة كما هي.</Notice>
      )}
      {cancelled && (
        <Notice tone="neutral">ألغيتم التجديد. يمكنكم العودة في أي وقت بالاشتراك لشهر.</Notice>
      )}
      <p className="text-[15px] text-muted">
        {price
          ? `الشهر بـ ${formatMoney(price.amount, price.currency)} ولا يُخصم شيء تلقائيًا.`
          : "الدفع الإلكتروني غير مفعّل بعد. تواصلوا مع إدارة المنصة للتجديد."}
      </p>
      <div className="flex flex-wrap gap-2">
        {price && <PayButton />}
        {!cancelled && (
          <Button variant="ghost" onClick={() => setCancelling(true)}>
            إلغاء الاشتراك
          </Button>
        )}
      </div>
      {cancelling && (
        <Confirm
          danger
          title="إلغاء الاشتراك؟"
          description={`نبلغ إدارة المنصة أنكم لن تجدّدوا بعد ${lastDay}.`}
          confirmLabel="نعم، ألغِه"
          busy={cancel.isPending}
          onConfirm={() => cancel.mutate({})}
          onClose={() => setCancelling(false)}
        />
      )}
    </Card>
  );
}
