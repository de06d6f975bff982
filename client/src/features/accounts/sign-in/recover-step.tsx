import { recoverCode } from "@shared/routes/accounts/sign-in-steps.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";
import { StepForm } from "./step-form.tsx";

export function RecoverStep({ onBack }: { onBack(): void }): ReactNode {
  const [phone, setPhone] = useState("");
  const recover = useAction(recoverCode, { quiet: true });
  const asked = recover.isSuccess;
  return (
    <StepForm
      title="نسيت الرمز؟"
      description="نرسل لك رمزًا جديدًا على واتساب"
      submitLabel={asked ? "اكتب الرمز الجديد" : "أرسل الرمز"}
      busy={recover.isPending}
      error={recover.error}
      onSubmit={asked ? onBack : () => recover.mutate({ phone })}
      footer={
        <Button variant="ghost" onClick={asked ? recover.reset : onBack}>
          {asked ? "لم يصلني شيء" : "رجوع"}
        </Button>
      }
    >
      {asked ? (
        <Notice tone="good" title="افتح واتساب">
          إن كان لهذا الرقم حساب عندنا فسيصله رمز جديد بعد لحظات. ادخل به خلال ساعة.
        </Notice>
      ) : (
        <Field label="رقم الجوال" hint="الرقم المسجّل في حسابك">
          <PhoneInput
            required
            autoFocus
            autoComplete="tel"
            value={phone}
            onChange={(event) => setPhone(event.target.value)}
          />
        </Field>
      )}
    </StepForm>
  );
}
