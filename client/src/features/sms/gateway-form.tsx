import { SMS_COUNTRY_CODES, SMS_PROVIDERS } from "@shared/messaging/sms/rules.ts";
import { type SmsGatewayView, saveSms } from "@shared/routes/sms.ts";
import type { ReactNode } from "react";
import { Checkbox } from "@/ui/choice.tsx";
import { Field, Input, PasswordInput, Select } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { countryName, PROVIDER_NAMES } from "./names.ts";

interface GatewayFormProps {
  gateway?: SmsGatewayView;
  onSaved?(): void;
}

export function GatewayForm({ gateway, onSaved }: GatewayFormProps): ReactNode {
  const form = useRouteForm(saveSms, {
    defaultValues: {
      provider: gateway?.provider ?? "unifonic",
      credential: "",
      sender: gateway?.sender ?? "",
      countries: gateway?.countries ?? ["SA"],
    },
    success: "حفظنا البيانات. أرسل رسالة تجريبية لتتأكد منها",
    onSuccess: onSaved,
  });
  const provider = form.watch("provider");
  const credentialHint =
    provider === gateway?.provider
      ? "محفوظ. اتركه فارغًا إن لم يتغيّر."
      : PROVIDER_NAMES[provider].credential;
  const countriesError = form.errorOf("countries");
  return (
    <Form form={form} submitLabel="احفظ">
      <Field label="المزوّد">
        <Select {...form.register("provider")}>
          {SMS_PROVIDERS.map((key) => (
            <option key={key} value={key}>
              {PROVIDER_NAMES[key].name}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="مفتاح الحساب" hint={credentialHint} error={form.errorOf("credential")}>
        <PasswordInput autoComplete="new-password" {...form.register("credential")} />
      </Field>
      <Field
        label="اسم المرسل"
        hint="يظهر للمدعو مكان الرقم. اكتبه كما سُجّل لدى المزوّد."
        error={form.errorOf("sender")}
      >
        <Input dir="ltr" {...form.register("sender")} />
      </Field>
      <fieldset className="grid grid-cols-2 gap-x-4">
        <legend className="mb-1 font-semibold text-sm">الدول التي سُجّل فيها الاسم</legend>
        {SMS_COUNTRY_CODES.map((code) => (
          <Checkbox
            key={code}
            label={countryName(code)}
            value={code}
            {...form.register("countries")}
          />
        ))}
      </fieldset>
      {countriesError && <Notice tone="danger">{countriesError}</Notice>}
    </Form>
  );
}
