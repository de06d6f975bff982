import { changePassword } from "@shared/routes/accounts/credentials.ts";
import type { ReactNode } from "react";
import { Field, PasswordInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";

export function PasswordCard(): ReactNode {
  const form = useRouteForm(changePassword, {
    defaultValues: { password: "", newPassword: "" },
    success: "غيّرنا كلمة المرور",
    onSuccess: (): void => form.reset(),
  });
  return (
    <Card title="كلمة المرور" description="تغييرها يُخرج حسابك من كل الأجهزة الأخرى.">
      <Form form={form} submitLabel="تغيير كلمة المرور">
        <Field label="كلمة المرور الحالية" error={form.errorOf("password")}>
          <PasswordInput autoComplete="current-password" {...form.register("password")} />
        </Field>
        <Field
          label="كلمة المرور الجديدة"
          hint="8 أحرف على الأقل"
          error={form.errorOf("newPassword")}
        >
          <PasswordInput autoComplete="new-password" {...form.register("newPassword")} />
        </Field>
      </Form>
    </Card>
  );
}
