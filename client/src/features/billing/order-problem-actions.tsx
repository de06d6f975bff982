import type { OrderProblem } from "@shared/business/billing.ts";
import { dismissOrder, type OrderView, replayOrder } from "@shared/routes/billing/shop.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";

const PROBLEMS: Record<OrderProblem, string> = {
  bad_phone: "رقم الجوال في الطلب غير صحيح. صحّحه ثم أعد المحاولة.",
  unknown_product: "في الطلب منتج غير مربوط بباقة. أضفه إلى الباقات ثم أعد المحاولة.",
  not_a_host: "الرقم لمدير أو قاعة أو عميل قاعة. اطلب من المشتري رقمًا آخر.",
  partial_refund: "استُرجع جزء من المبلغ ولم نغيّر الرصيد. عدّله من صفحة الداعين إن لزم.",
  paid_again: "عاد الطلب مدفوعًا بعد أن سحبنا رصيده. أعد المحاولة ليعود إليه ما سُحب.",
  welcome_lost:
    "أُضيف الرصيد، وقد لا يكون رمز الدخول وصل المشتري. تحقق من جواله وأصدر له رمزًا جديدًا من صفحة الداعين.",
  still_sending:
    "استُرجع المبلغ، وللمشتري دعوات خُصمت من الباقة ولم تُرسل بعد. ستُرسل، أو يعود رصيدها إليه إن أُلغيت. لتمنع ذلك أوقف حسابه ثم عدّل رصيده من صفحة الداعين.",
};

/** What is wrong with an order, and the buttons that resolve it. */
export function OrderProblemActions({
  order,
  problem,
}: {
  order: OrderView;
  problem: OrderProblem;
}): ReactNode {
  const [asking, setAsking] = useState<"replay" | "dismiss">();
  const close = (): void => setAsking(undefined);
  const params = { orderId: order.id };
  const dismiss = useAction(dismissOrder);
  const form = useRouteForm(replayOrder, {
    params,
    defaultValues: { phone: order.phone },
    success: "عالجنا الطلب",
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
