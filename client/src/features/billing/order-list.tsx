import type { OrderProblem, OrderStatus } from "@shared/billing.ts";
import { formatDate } from "@shared/dates.ts";
import { dismissOrder, listOrders, type OrderView, replayOrder } from "@shared/routes/shop.ts";
import { ShoppingBag } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Confirm, Dialog } from "@/ui/dialog.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";
import { packageSize } from "./package-size.ts";

const LIMIT = 15;

const STATUSES: Record<OrderStatus, [label: string, tone: Tone]> = {
  held: ["معلّق", "warning"],
  credited: ["أُضيف رصيده", "good"],
  reversed: ["مسترجع أو ملغى", "neutral"],
  dismissed: ["مستبعد", "neutral"],
};

const PROBLEMS: Record<OrderProblem, string> = {
  bad_phone: "رقم الجوال في الطلب غير صحيح. صحّحه ثم أعد المحاولة.",
  unknown_product: "في الطلب منتج غير مربوط بباقة. أضفه إلى الباقات ثم أعد المحاولة.",
  not_a_host: "الرقم لمدير أو قاعة أو عميل قاعة. اطلب من المشتري رقمًا آخر.",
  partial_refund: "استُرجع جزء من المبلغ ولم نغيّر الرصيد. عدّله من صفحة العملاء إن لزم.",
  paid_again: "عاد الطلب مدفوعًا بعد أن سحبنا رصيده. أعد المحاولة ليعود إليه ما سُحب.",
  welcome_lost:
    "أُضيف الرصيد، وقد لا يكون رمز الدخول وصل المشتري. تحقق من جواله وأصدر له رمزًا جديدًا من صفحة العملاء.",
};

/** With `needsAdmin` it lists only the orders that wait for the admin, and hides when none does. */
export function OrderList({
  title,
  needsAdmin = false,
  actions,
}: {
  title: string;
  needsAdmin?: boolean;
  actions?: ReactNode;
}): ReactNode {
  const [offset, setOffset] = useState(0);
  const orders = useRead(listOrders, { needsAdmin, limit: LIMIT, offset }, { keepPrevious: true });
  if (needsAdmin && !orders.error && !orders.data?.total) return null;
  return (
    <Card title={title} actions={actions}>
      <Loaded query={orders}>
        {({ items, total }) => (
          <>
            {total === 0 && <Empty icon={ShoppingBag} title="لا توجد طلبات بعد" />}
            <Rows>
              {items.map((order) => (
                <li key={order.id} className="grid grid-cols-1 gap-2">
                  <OrderSummary order={order} />
                  {needsAdmin && order.problem && <Mending order={order} problem={order.problem} />}
                </li>
              ))}
            </Rows>
            <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

function OrderSummary({ order }: { order: OrderView }): ReactNode {
  const [status, tone] = STATUSES[order.status];
  return (
    <div className="flex items-start justify-between gap-3">
      <div className="min-w-0 text-muted text-sm">
        <p className="font-semibold text-base text-ink">
          طلب {order.number} {order.name && <bdi>· {order.name}</bdi>}
        </p>
        <p>
          {formatDate(order.createdAt, "moment")}{" "}
          {order.phone && (
            <>
              · <Ltr>{order.phone}</Ltr>
            </>
          )}
        </p>
        <p>
          {order.messages === null ? (
            <Ltr>
              {order.lines
                .map(({ sku, productId, quantity }) => `${sku || productId} ×${quantity}`)
                .join(", ")}
            </Ltr>
          ) : (
            packageSize(order.messages)
          )}
        </p>
      </div>
      <Badge tone={tone}>{status}</Badge>
    </div>
  );
}

function Mending({ order, problem }: { order: OrderView; problem: OrderProblem }): ReactNode {
  const [asking, setAsking] = useState<"replay" | "dismiss">();
  const close = (): void => setAsking(undefined);
  const params = { orderId: order.id };
  const dismiss = useAction(dismissOrder, { onSuccess: close });
  const form = useRouteForm(replayOrder, {
    params,
    defaultValues: { phone: order.phone },
    success: "تمت معالجة الطلب",
    onSuccess: close,
  });
  const held = order.status === "held";
  const buttons = (
    <>
      {(held || problem === "paid_again") && (
        <Button onClick={() => setAsking("replay")}>إعادة المحاولة</Button>
      )}
      <Button
        variant="outline"
        busy={dismiss.isPending}
        onClick={() => (held ? setAsking("dismiss") : dismiss.mutate(params))}
      >
        {held ? "استبعاد" : "اطّلعت عليه"}
      </Button>
    </>
  );
  return (
    <>
      <Notice tone="warning" action={buttons}>
        {PROBLEMS[problem]}
      </Notice>
      {asking === "replay" && (
        <Dialog title={`إعادة طلب ${order.number}`} onClose={close}>
          <Form form={form} submitLabel="أضف الرصيد">
            {held && (
              <Field label="جوال المشتري" error={form.errorOf("phone")}>
                <PhoneInput {...form.register("phone")} />
              </Field>
            )}
          </Form>
        </Dialog>
      )}
      {asking === "dismiss" && (
        <Confirm
          danger
          title="استبعاد الطلب؟"
          description="هذا طلب مدفوع، ولن يحصل صاحبه على رصيد منه."
          confirmLabel="استبعده"
          busy={dismiss.isPending}
          onConfirm={() => dismiss.mutate(params)}
          onClose={close}
        />
      )}
    </>
  );
}
