import type { OrderProblem } from "@shared/business/billing.ts";
import { dismissOrder, type OrderView, takeBackOrder } from "@shared/routes/billing/shop.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { CreditOrderDialog } from "./credit-order-dialog.tsx";
import { reasonOf } from "./order-reason.ts";

/** The label of the button that credits an order, for each problem that crediting resolves. */
const CREDIT_LABELS: Partial<Record<OrderProblem, string>> = {
  bad_phone: "إعادة المحاولة",
  unknown_product: "إعادة المحاولة",
  not_a_host: "إعادة المحاولة",
  paid_again: "إعادة المحاولة",
  paid_before_connection: "إضافة رصيده",
  cash_on_delivery: "وصل المبلغ",
  unknown_status: "وصل المبلغ",
};

const MENDED_ON_HOSTS_PAGE: OrderProblem[] = ["partial_refund", "welcome_lost", "still_sending"];

/** Why an order is not credited, in the list of all orders. An unpaid one can be credited there. */
export function OrderNote({ order }: { order: OrderView }): ReactNode {
  const reason = reasonOf(order);
  if (!reason) return null;
  return (
    <div className="flex items-center justify-between gap-3 text-muted text-sm">
      <p>{reason}</p>
      {order.status === "unpaid" && (
        <CreditButton order={order} variant="outline">
          وصل المبلغ
        </CreditButton>
      )}
    </div>
  );
}

/** What is wrong with an order, and the buttons that resolve it. */
export function OrderActions({ order }: { order: OrderView }): ReactNode {
  const [asking, setAsking] = useState<"dismiss" | "take back">();
  const dismiss = useAction(dismissOrder);
  const { problem } = order;
  if (!problem) return null;

  const close = (): void => setAsking(undefined);
  const params = { orderId: order.id };
  const held = order.status === "held";
  const paidAndHeld = held && (order.paymentState ?? "paid") === "paid";
  const seenLabel = problem === "payment_doubted" ? "إبقاء الرصيد" : "اطّلعت عليه";
  const buttons = (
    <>
      {CREDIT_LABELS[problem] && (
        <CreditButton order={order}>{CREDIT_LABELS[problem]}</CreditButton>
      )}
      {order.phoneChoices.map((phone) => (
        <CreditButton key={phone} order={order} phone={phone}>
          <Ltr>{phone}</Ltr>
        </CreditButton>
      ))}
      {problem === "payment_doubted" && (
        <Button onClick={() => setAsking("take back")}>سحب الرصيد</Button>
      )}
      {MENDED_ON_HOSTS_PAGE.includes(problem) && (
        <ButtonLink href="/admin/hosts">إلى الداعين</ButtonLink>
      )}
      <Button
        variant="outline"
        busy={dismiss.isPending}
        onClick={() => (paidAndHeld ? setAsking("dismiss") : dismiss.mutate(params))}
      >
        {paidAndHeld ? "استبعاد" : seenLabel}
      </Button>
    </>
  );
  return (
    <>
      <Notice tone="warning" action={buttons}>
        {reasonOf(order)}
      </Notice>
      {asking === "take back" && (
        <ConfirmAction
          route={takeBackOrder}
          args={params}
          danger
          title="سحب رصيد الطلب؟"
          description="نسحب ما لم يُستخدم من باقته."
          confirmLabel="نعم، اسحبه"
          success="سحبنا الرصيد"
          onClose={close}
        />
      )}
      {asking === "dismiss" && (
        <ConfirmAction
          route={dismissOrder}
          args={params}
          danger
          title="استبعاد الطلب؟"
          description="هذا طلب مدفوع، ولن يحصل صاحبه على رصيد منه."
          confirmLabel="نعم، استبعده"
          success="استبعدنا الطلب"
          onClose={close}
        />
      )}
    </>
  );
}

function CreditButton({
  order,
  phone = order.phone,
  variant,
  children,
}: {
  order: OrderView;
  phone?: string;
  variant?: "outline";
  children: ReactNode;
}): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button variant={variant} className="shrink-0" onClick={() => setAsking(true)}>
        {children}
      </Button>
      {asking && <CreditOrderDialog order={order} phone={phone} onClose={() => setAsking(false)} />}
    </>
  );
}
