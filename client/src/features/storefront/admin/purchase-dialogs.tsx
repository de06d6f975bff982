import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import {
  confirmPurchase,
  lookUpPurchase,
  type ManagedPurchase,
  refundPurchase,
} from "@shared/routes/storefront/admin.ts";
import { type ReactNode, useState } from "react";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Rows } from "@/ui/page.tsx";
import { PurchaseRow } from "../purchase-row.tsx";

interface PurchaseDialogProps {
  purchase: ManagedPurchase;
  onClose(): void;
}

export function CreditDialog({ purchase, onClose }: PurchaseDialogProps): ReactNode {
  const [phone, setPhone] = useState("");
  const { id, messages, buyerName, isTest, status } = purchase;
  const unpaid = status === "held" ? undefined : "لم تؤكد ماي فاتورة دفع هذه الفاتورة.";
  return (
    <ConfirmAction
      route={confirmPurchase}
      args={{ invoiceId: id, phone }}
      title="تحتسب هذه الباقة؟"
      description={`نضيف ${countOf(messages, MESSAGES)} إلى رصيد ${buyerName ?? "الحساب الذي تحدّده"}.`}
      warning={isTest ? "الدفعة تجريبية، والرسائل التي تُضاف حقيقية." : unpaid}
      confirmLabel="أضف الرصيد"
      success="أضفنا الرصيد"
      onClose={onClose}
    >
      {buyerName === null && (
        <Field label="جوال الحساب الجديد للمشتري">
          <PhoneInput value={phone} onChange={({ target }) => setPhone(target.value)} />
        </Field>
      )}
    </ConfirmAction>
  );
}

export function RefundDialog({ purchase, onClose }: PurchaseDialogProps): ReactNode {
  return (
    <ConfirmAction
      danger
      route={refundPurchase}
      args={{ invoiceId: purchase.id }}
      title="تسجّل استرجاع المبلغ؟"
      description={
        purchase.status === "paid"
          ? `نسحب ${countOf(purchase.messages, MESSAGES)} من رصيد ${purchase.buyerName ?? "المشتري"}. إن لم يكفِ أغلقنا بقدر النقص روابط وبطاقات دفع لنسخها أو طباعتها، ولو وصلت أصحابها. ولا نوقف دعوات بدأ إرسالها.`
          : "نغلق هذه العملية، ولا تُحتسب بعدها."
      }
      warning="لا نعيد المال من هنا. أعده من بوابة ماي فاتورة."
      confirmLabel="سجّل الاسترجاع"
      success="سجّلنا الاسترجاع"
      onClose={onClose}
    />
  );
}

export function LookUpDialog({ onClose }: { onClose(): void }): ReactNode {
  const [found, setFound] = useState<ManagedPurchase>();
  const form = useRouteForm(lookUpPurchase, {
    defaultValues: { gatewayId: "" },
    onSuccess: setFound,
  });
  return (
    <Dialog
      title="تحقّق من فاتورة"
      description="نسأل ماي فاتورة عنها، ونحتسبها إن دُفعت، حتى لو ضاعت باستعادة نسخة احتياطية."
      onClose={onClose}
    >
      <Form form={form} submitLabel="تحقّق">
        <Field label="رقم الفاتورة في ماي فاتورة" error={form.errorOf("gatewayId")}>
          <Input dir="ltr" inputMode="numeric" {...form.register("gatewayId")} />
        </Field>
      </Form>
      <Rows>{found && <PurchaseRow purchase={found} />}</Rows>
    </Dialog>
  );
}
