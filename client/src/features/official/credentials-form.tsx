import { type CloudNumber, saveCloud } from "@shared/routes/official.ts";
import type { ReactNode } from "react";
import { Field, Input, PasswordInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

const ALREADY_SAVED_HINT = "محفوظ. اتركه فارغًا إن لم يتغيّر.";

export function CredentialsForm({
  number,
  onSaved,
}: {
  number?: CloudNumber;
  onSaved?(): void;
}): ReactNode {
  const form = useRouteForm(saveCloud, {
    defaultValues: {
      phoneNumberId: number?.phoneNumberId ?? "",
      businessAccountId: number?.businessAccountId ?? "",
      appId: number?.appId ?? "",
      token: "",
      appSecret: "",
      dailyCap: number?.dailyCap ?? 250,
    },
    success: "قبلت Meta البيانات وحفظناها",
    onSuccess: onSaved,
  });
  return (
    <Form form={form} submitLabel="تحقّق واحفظ">
      <Field label="معرّف الرقم" hint="Phone number ID" error={form.errorOf("phoneNumberId")}>
        <Input
          dir="ltr"
          inputMode="numeric"
          readOnly={!!number}
          {...form.register("phoneNumberId")}
        />
      </Field>
      <Field
        label="معرّف الحساب"
        hint="WhatsApp Business Account ID"
        error={form.errorOf("businessAccountId")}
      >
        <Input dir="ltr" inputMode="numeric" {...form.register("businessAccountId")} />
      </Field>
      <Field label="معرّف التطبيق" hint="App ID" error={form.errorOf("appId")}>
        <Input dir="ltr" inputMode="numeric" {...form.register("appId")} />
      </Field>
      <Field
        label="رمز الوصول"
        hint={number ? ALREADY_SAVED_HINT : "Access token"}
        error={form.errorOf("token")}
      >
        <PasswordInput autoComplete="new-password" {...form.register("token")} />
      </Field>
      <Field
        label="سرّ التطبيق"
        hint={number ? ALREADY_SAVED_HINT : "App secret"}
        error={form.errorOf("appSecret")}
      >
        <PasswordInput autoComplete="new-password" {...form.register("appSecret")} />
      </Field>
      {number && !number.setUp && (
        <Field
          label="الحد اليومي"
          hint="عدد الأشخاص الذين تسمح Meta بمراسلتهم في 24 ساعة. نقرؤه من Meta بعد إضافة المعرّفين."
          error={form.errorOf("dailyCap")}
        >
          <Input dir="ltr" inputMode="numeric" {...form.register("dailyCap")} />
        </Field>
      )}
    </Form>
  );
}
