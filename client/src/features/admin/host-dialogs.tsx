import type { IssuedCode, ManagedHost } from "@shared/routes/accounts/fields.ts";
import { createHost, updateHost } from "@shared/routes/admin/hosts.ts";
import { type ReactNode, useState } from "react";
import { ContactFields } from "@/features/accounts/management/contact-fields.tsx";
import { QrKeptNotice } from "@/features/accounts/management/qr-kept-notice.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { IssuedCodeDialog } from "./issued-code-dialog.tsx";

export function NewHostDialog({ onClose }: { onClose(): void }): ReactNode {
  const [issued, setIssued] = useState<IssuedCode>();
  const form = useRouteForm(createHost, {
    defaultValues: {
      name: "",
      phone: "",
      messageQuota: "",
      unlimited: false,
      phoneVerified: false,
    },
    onSuccess: setIssued,
  });
  if (issued) return <IssuedCodeDialog issued={issued} onClose={onClose} />;
  return (
    <Dialog title="داعٍ جديد" onClose={onClose}>
      <Form form={form} submitLabel="إنشاء الحساب">
        <ContactFields form={form} phoneHint="يصله عليه رمز الدخول في واتساب" />
        {!form.watch("unlimited") && (
          <Field label="عدد الرسائل" error={form.errorOf("messageQuota")}>
            <Input inputMode="numeric" {...form.register("messageQuota")} />
          </Field>
        )}
        <Switch
          label="رصيد مفتوح"
          {...form.register("unlimited", { onChange: () => form.setValue("messageQuota", 0) })}
        />
        <Switch
          label="الجوال موثَّق"
          hint="يدخل بلا رمز تحقق من واتساب"
          {...form.register("phoneVerified")}
        />
      </Form>
    </Dialog>
  );
}

export function EditHostDialog({
  host,
  onClose,
}: {
  host: ManagedHost;
  onClose(): void;
}): ReactNode {
  const form = useRouteForm(updateHost, {
    params: { hostId: host.id },
    defaultValues: { name: host.name, phone: host.phone ?? undefined, qrAllowed: host.qrAllowed },
    success: "حفظنا التعديل",
    onSuccess: onClose,
  });
  return (
    <Dialog title="تعديل الحساب" onClose={onClose}>
      <Form form={form} submitLabel="حفظ">
        <ContactFields form={form} phoneHint="إن غيّرته وثّقه صاحبه عند دخوله التالي." />
        <Switch label="الدخول بالباركود" {...form.register("qrAllowed")} />
        <QrKeptNotice host={host} allowed={form.watch("qrAllowed")} />
      </Form>
    </Dialog>
  );
}
