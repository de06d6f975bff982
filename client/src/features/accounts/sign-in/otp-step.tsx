import { latinDigits } from "@shared/basics/arabic.ts";
import { HOUR, SECOND } from "@shared/basics/dates.ts";
import type { OtpPrompt, SignInStep } from "@shared/routes/accounts/auth.ts";
import { resendOtp, verifyOtp } from "@shared/routes/accounts/sign-in-steps.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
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

function isWhole(typed: string): boolean {
  return /^\d{6}$/.test(latinDigits(typed).replace(/\s/g, ""));
}

export function OtpStep({
  prompt,
  onStep,
  onBack,
  submitsItself,
  onAccountExists,
}: {
  prompt: OtpPrompt;
  onStep(step: SignInStep): void;
  onBack(): void;
  /** Sends the code as soon as its sixth digit is typed or pasted. */
  submitsItself?: boolean;
  /** Signing up: the phone turned out to have an account, and `message` says what to do. */
  onAccountExists?(message: string): void;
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
  function submit(typed: string): void {
    verify.mutate(
      { otp: typed },
      { onError: ({ code, message }) => code === "account_exists" && onAccountExists?.(message) },
    );
  }
  function onType(typed: string): void {
    setOtp(typed);
    if (submitsItself && isWhole(typed) && !verify.isPending) submit(typed);
  }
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
        <Notice tone="caution" title={title} action={<ContactButton />}>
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
          أرسلنا ستة أرقام على واتساب أو برسالة نصية إلى جوالك المنتهي بـ{" "}
          <Ltr>{prompt.phoneEnding}</Ltr>. نطلبها عند أول دخول فقط.
        </>
      }
      submitLabel="تأكيد"
      busy={verify.isPending || verify.isSuccess}
      error={verify.error}
      onSubmit={() => submit(otp)}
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
      <CodeField autoFocus label="رمز التحقق" inputMode="numeric" value={otp} onType={onType} />
    </StepForm>
  );
}
