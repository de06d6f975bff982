import { CLOUD_TEMPLATES } from "@shared/messaging/cloud-templates.ts";
import { testCloud } from "@shared/routes/official.ts";
import type { ReactNode } from "react";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, PhoneInput, Select } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

/** It stays open after a success, so that one template can be tried after another. */
export function TrialDialog({ onClose }: { onClose(): void }): ReactNode {
  const form = useRouteForm(testCloud, {
    defaultValues: { phone: "", template: "invitation_image", language: "ar" },
    success: "قبلت Meta الرسالة. تأكد من وصولها إلى الجوال",
  });
  return (
    <Dialog
      title="رسالة تجريبية"
      description="نرسل القالب ببيانات وهمية، ونعرض لك رد Meta."
      onClose={onClose}
    >
      <Form form={form} submitLabel="أرسل">
        <Field label="الجوال" error={form.errorOf("phone")}>
          <PhoneInput {...form.register("phone")} />
        </Field>
        <Field label="القالب">
          <Select {...form.register("template")}>
            {testCloud.input.shape.template.options.map((key) => (
              <option key={key} value={key}>
                {CLOUD_TEMPLATES[key].label}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="اللغة">
          <Select {...form.register("language")}>
            <option value="ar">العربية</option>
            <option value="en">الإنجليزية</option>
          </Select>
        </Field>
      </Form>
    </Dialog>
  );
}
