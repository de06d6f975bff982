import { resetPassword } from "@shared/routes/admin/accounts.ts";
import type { ComponentProps, ReactNode } from "react";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, PasswordInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

/** A password chosen for somebody else. */
export function GivenPasswordField({
  error,
  ...input
}: ComponentProps<"input"> & { error?: string }): ReactNode {
  return (
    <Field
      label="كلمة المرور"
      hint="8 أحرف على الأقل. سلّمها لصاحبها بنفسك، ويمكنه تغييرها."
      error={error}
    >
      <PasswordInput autoComplete="new-password" {...input} />
    </Field>
  );
}

export function ResetPasswordDialog({
  account,
  onClose,
}: {
  account: { id: string; name: string };
  onClose(): void;
}): ReactNode {
  const form = useRouteForm(resetPassword, {
    params: { accountId: account.id },
    defaultValues: { newPassword: "" },
    success: "غيّرنا كلمة المرور",
    onSuccess: onClose,
  });
  return (
    <Dialog
      title={`كلمة مرور ${account.name}`}
      description="يخرج الحساب من كل أجهزته."
      onClose={onClose}
    >
      <Form form={form} submitLabel="حفظ">
        <GivenPasswordField error={form.errorOf("newPassword")} {...form.register("newPassword")} />
      </Form>
    </Dialog>
  );
}
