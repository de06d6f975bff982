import { enableTotp, setUpTotp } from "@shared/routes/accounts/credentials.ts";
import type { Output } from "@shared/routes/route.ts";
import { type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PasswordInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";

/** Three steps: the password, the QR code with a first code from the app, and the recovery codes. */
export function TotpSetupDialog({ onClose }: { onClose(): void }): ReactNode {
  const [setup, setSetup] = useState<Output<typeof setUpTotp>>();
  const [result, setResult] = useState<Output<typeof enableTotp>>();
  const start = useRouteForm(setUpTotp, { defaultValues: { password: "" }, onSuccess: setSetup });
  const confirm = useRouteForm(enableTotp, { defaultValues: { totp: "" }, onSuccess: setResult });
  return (
    <Dialog title="تفعيل التحقق بخطوتين" onClose={onClose}>
      {!setup && (
        <Form form={start} submitLabel="متابعة">
          <Field label="كلمة المرور" error={start.errorOf("password")}>
            <PasswordInput autoComplete="current-password" {...start.register("password")} />
          </Field>
        </Form>
      )}
      {setup && !result && (
        <Form form={confirm} submitLabel="تفعيل">
          <p className="text-[15px] text-muted">
            امسح الباركود بتطبيق المصادقة، أو انسخ المفتاح إليه.
          </p>
          <img src={setup.qr} alt="باركود تطبيق المصادقة" className="mx-auto size-56" />
          <Copyable label="المفتاح" text={setup.secret} />
          <Field label="الرمز الظاهر في التطبيق" error={confirm.errorOf("totp")}>
            <Input
              dir="ltr"
              inputMode="numeric"
              autoComplete="one-time-code"
              {...confirm.register("totp")}
            />
          </Field>
        </Form>
      )}
      {result && (
        <>
          <Notice tone="caution" title="احفظ رموز الاسترداد في مكان آمن">
            لن تظهر مرة أخرى. كل رمز منها يُدخلك مرة واحدة إن فقدت جوالك.
          </Notice>
          <Copyable label="رموز الاسترداد" text={result.recoveryCodes.join("\n")} />
          <Button onClick={onClose}>حفظتها</Button>
        </>
      )}
    </Dialog>
  );
}
