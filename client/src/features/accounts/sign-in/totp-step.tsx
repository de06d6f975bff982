import type { SignInStep } from "@shared/routes/accounts/auth.ts";
import { verifyTotp } from "@shared/routes/accounts/sign-in-steps.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { CodeField, StepForm } from "./step-form.tsx";

export function TotpStep({
  onStep,
  onBack,
}: {
  onStep(step: SignInStep): void;
  onBack(): void;
}): ReactNode {
  const [totp, setTotp] = useState("");
  const verify = useAction(verifyTotp, { quiet: true, onSuccess: onStep });
  return (
    <StepForm
      title="التحقق بخطوتين"
      description="اكتب الرمز الظاهر في تطبيق المصادقة"
      submitLabel="تأكيد"
      busy={verify.isPending || verify.isSuccess}
      error={verify.error}
      onSubmit={() => verify.mutate({ totp })}
      footer={
        <Button variant="ghost" onClick={onBack}>
          رجوع
        </Button>
      }
    >
      <CodeField
        autoFocus
        label="رمز التطبيق"
        hint="فقدت جوالك؟ اكتب هنا أحد رموز الاسترداد."
        value={totp}
        onType={setTotp}
      />
    </StepForm>
  );
}
