import type { SignInStep } from "@shared/routes/accounts/auth.ts";
import { getPolicy } from "@shared/routes/accounts/privacy.ts";
import { signUp } from "@shared/routes/accounts/sign-up.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Field, Input, PhoneInput } from "@/ui/field.tsx";
import { PolicyText } from "../policy-text.tsx";
import { SIGN_IN } from "../redirect.tsx";
import { StepForm } from "../sign-in/step-form.tsx";

export interface Details {
  name: string;
  phone: string;
}

interface DetailsStepProps {
  details: Details;
  onChange(details: Details): void;
  onStep(step: SignInStep): void;
}

export function DetailsStep({ details, onChange, onStep }: DetailsStepProps): ReactNode {
  const { data: policy } = useRead(getPolicy, {});
  const ask = useAction(signUp, { quiet: true, onSuccess: onStep });
  const fieldErrors = ask.error?.details.fields;
  return (
    <StepForm
      title="نبدأ بدعوتكم"
      tabTitle="حساب جديد"
      description="التجهيز والتجربة مجانًا، والدفع عند الإرسال"
      submitLabel={policy ? "أوافق، أرسلوا رمز التحقق" : "أرسلوا رمز التحقق"}
      busy={ask.isPending}
      error={fieldErrors ? null : ask.error}
      onSubmit={() => ask.mutate({ ...details, policyVersion: policy?.version })}
      footer={
        <>
          {ask.error?.code === "country_not_allowed" && <ContactButton optional />}
          <ButtonLink variant="ghost" href={SIGN_IN}>
            عندي رمز دخول
          </ButtonLink>
        </>
      }
    >
      <Field label="الاسم" error={fieldErrors?.name}>
        <Input
          required
          autoFocus
          autoComplete="name"
          placeholder="مثل: أم سعد"
          maxLength={80}
          value={details.name}
          onChange={(event) => onChange({ ...details, name: event.target.value })}
        />
      </Field>
      <Field
        label="رقم الجوال"
        hint="من خارج السعودية؟ اكتبه مع مفتاح الدولة."
        error={fieldErrors?.phone}
      >
        <PhoneInput
          required
          autoComplete="tel"
          enterKeyHint="send"
          value={details.phone}
          onChange={(event) => onChange({ ...details, phone: event.target.value })}
        />
      </Field>
      {policy && (
        <details className="rounded-xl bg-paper px-3.5 text-sm">
          <summary className="cursor-pointer py-3 text-muted">
            بالمتابعة أوافق على{" "}
            <span className="font-semibold text-brand-deep underline underline-offset-4">
              سياسة الخصوصية
            </span>
          </summary>
          <div className="pb-4">
            <PolicyText text={policy.text} />
          </div>
        </details>
      )}
    </StepForm>
  );
}
