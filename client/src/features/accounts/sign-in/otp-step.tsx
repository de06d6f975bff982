import { HOUR, SECOND } from "@shared/basics/dates.ts";
import type { OtpPrompt, SignInStep } from "@shared/routes/accounts/auth.ts";
import { resendOtp, verifyOtp } from "@shared/routes/accounts/sign-in-steps.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { CodeField, StepForm } from "./step-form.tsx";
import { asClock, useCountdown } from "./use-countdown.ts";

const UNSENT = {
  no_system_number: {
    title: "لا نستطيع إرسال رمز التحقق الآن",
    text: "رقم واتساب المنصة غير متصل. حاول بعد قليل، أو اطلب من إدارة المنصة توثيق جوالك.",
  },
  limited: {
    title: "طلبت رموزًا كثيرة",
    text: "انتظر ثم حاول مرة أخرى، أو اطلب من إدارة المنصة توثيق جوالك.",
  },
};

export function OtpStep({
  prompt,
  onStep,
  onBack,
}: {
  prompt: OtpPrompt;
  onStep(step: SignInStep): void;
  onBack(): void;
}): ReactNode {
  const [otp, setOtp] = useState("");
  const wait = useCountdown(prompt.resendIn, prompt);
  const verify = useAction(verifyOtp, { quiet: true, onSuccess: onStep });
  const resend = useAction(resendOtp, {
    onSuccess(step) {
      verify.reset();
      setOtp("");
      onStep(step);
    },
  });
  const back = (
    <Button variant="ghost" onClick={onBack}>
      رجوع
    </Button>
  );

  if (prompt.status !== "sent") {
    const { title, text } = UNSENT[prompt.status];
    return (
      <StepForm
        title="نتأكد من جوالك"
        description="خطوة واحدة عند أول دخول"
        submitLabel="حاول مرة أخرى"
        busy={resend.isPending}
        error={null}
        onSubmit={() => resend.mutate({})}
        footer={back}
      >
        <Notice tone="caution" title={title}>
          {text}
        </Notice>
      </StepForm>
    );
  }
  return (
    <StepForm
      title="نتأكد من جوالك"
      description={
        <>
          أرسلنا ستة أرقام على واتساب إلى جوالك المنتهي بـ <Ltr>{prompt.phoneEnding}</Ltr>. نطلبها
          عند أول دخول فقط.
        </>
      }
      submitLabel="تأكيد"
      busy={verify.isPending || verify.isSuccess}
      error={verify.error}
      onSubmit={() => verify.mutate({ otp })}
      footer={
        <>
          <Button
            variant="ghost"
            disabled={wait > 0}
            busy={resend.isPending}
            onClick={() => resend.mutate({})}
          >
            أرسل رمزًا جديدًا
            {wait > 0 && wait * SECOND < HOUR && (
              <Ltr className="tabular-nums">{asClock(wait)}</Ltr>
            )}
          </Button>
          {back}
        </>
      }
    >
      <CodeField autoFocus label="رمز التحقق" inputMode="numeric" value={otp} onType={setOtp} />
    </StepForm>
  );
}
