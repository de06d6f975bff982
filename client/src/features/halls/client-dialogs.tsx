import type { ManagedHost } from "@shared/routes/accounts/fields.ts";
import { createClient, topUpClient, updateClient } from "@shared/routes/halls.ts";
import type { Output } from "@shared/routes/route.ts";
import { type ReactNode, useState } from "react";
import { useMe } from "@/api/use-me.ts";
import { ContactFields } from "@/features/accounts/management/contact-fields.tsx";
import { QrKeptNotice } from "@/features/accounts/management/qr-kept-notice.tsx";
import { formatQuota } from "@/features/accounts/quota-card.tsx";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { OfferDialog } from "./offers-card.tsx";

interface ClientDialogProps {
  client: ManagedHost;
  onClose(): void;
}

const QR = { label: "الدخول بالباركود", hint: "يصل مدعويه باركود يُمسح عند الباب" };

function usePoolHint(): string {
  return `تُخصم من رصيد القاعة. الرصيد الآن: ${formatQuota(useMe().messagesRemaining)}`;
}

export function NewClientDialog({ onClose }: { onClose(): void }): ReactNode {
  const [created, setCreated] = useState<Output<typeof createClient>>();
  const [offering, setOffering] = useState(false);
  const hint = usePoolHint();
  const form = useRouteForm(createClient, {
    defaultValues: { name: "", phone: "", messageQuota: "", qrAllowed: true },
    onSuccess: setCreated,
  });
  if (offering) {
    const { phone, messageQuota } = form.getValues();
    return <OfferDialog typed={{ phone, messages: messageQuota }} onClose={onClose} />;
  }
  if (created) {
    const leaving = created.delivery === "queued";
    return (
      <Dialog title={`أضفنا ${created.name}`} onClose={onClose}>
        <Notice
          tone={leaving ? "good" : "caution"}
          title={leaving ? "رمز الدخول في طريقه إليه" : "يصله رمز الدخول حين يتصل رقم المنصة"}
        >
          نرسله على واتساب إلى <Ltr>{created.phone}</Ltr>. لا يراه غيره، حفاظًا على خصوصية مدعويه.
        </Notice>
        <Button onClick={onClose}>تم</Button>
      </Dialog>
    );
  }
  return (
    <Dialog title="عميل جديد" onClose={onClose}>
      <Form form={form} submitLabel="إضافة العميل">
        <ContactFields form={form} phoneHint="يصله عليه رمز الدخول في واتساب" />
        {form.refusal?.code === "phone_taken" && (
          <Button variant="soft" onClick={() => setOffering(true)}>
            عرض الرسائل على حسابه
          </Button>
        )}
        <Field label="عدد الرسائل" hint={hint} error={form.errorOf("messageQuota")}>
          <Input inputMode="numeric" {...form.register("messageQuota")} />
        </Field>
        <Switch {...QR} {...form.register("qrAllowed")} />
      </Form>
    </Dialog>
  );
}

export function EditClientDialog({ client, onClose }: ClientDialogProps): ReactNode {
  const form = useRouteForm(updateClient, {
    params: { clientId: client.id },
    defaultValues: { name: client.name, qrAllowed: client.qrAllowed },
    success: "حفظنا التعديل",
    onSuccess: onClose,
  });
  return (
    <Dialog title="تعديل العميل" onClose={onClose}>
      <Form form={form} submitLabel="حفظ">
        <Field label="الاسم" error={form.errorOf("name")}>
          <Input {...form.register("name")} />
        </Field>
        <Switch {...QR} {...form.register("qrAllowed")} />
        <QrKeptNotice host={client} allowed={form.watch("qrAllowed")} />
      </Form>
    </Dialog>
  );
}

export function TopUpDialog({ client, onClose }: ClientDialogProps): ReactNode {
  const form = useRouteForm(topUpClient, {
    params: { clientId: client.id },
    defaultValues: { amount: "" },
    success: "شحنّا رصيد العميل",
    onSuccess: onClose,
  });
  return (
    <Dialog title={`شحن رصيد ${client.name}`} onClose={onClose}>
      <Form form={form} submitLabel="شحن">
        <Field label="عدد الرسائل" hint={usePoolHint()} error={form.errorOf("amount")}>
          <Input inputMode="numeric" {...form.register("amount")} />
        </Field>
      </Form>
    </Dialog>
  );
}
