import type { OtpPrompt, SignInStep } from "@shared/routes/accounts/auth.ts";
import { getSite } from "@shared/routes/accounts/sign-up.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Loaded } from "@/ui/states.tsx";
import { OtpStep } from "./sign-in/otp-step.tsx";
import { SignInLayout } from "./sign-in/sign-in-layout.tsx";
import { AccessCodeStep } from "./sign-up/access-code-step.tsx";
import { type Details, DetailsStep } from "./sign-up/details-step.tsx";
import { TurnedAway } from "./sign-up/turned-away.tsx";

type View =
  | { step: "details" }
  | { step: "otp"; prompt: OtpPrompt }
  | { step: "accessCode"; code: string }
  | { step: "accountExists"; message: string };

export function SignUpPage(): ReactNode {
  const site = useRead(getSite, {});
  const [view, setView] = useState<View>({ step: "details" });
  const [details, setDetails] = useState<Details>({ name: "", phone: "" });

  function onStep(step: SignInStep): void {
    if (step.next === "otp") setView({ step: "otp", prompt: step.otp });
    if (step.next === "done" && step.code) setView({ step: "accessCode", code: step.code });
  }

  return (
    <SignInLayout>
      {view.step === "details" && (
        <Loaded query={site}>
          {({ signUpOpen }) =>
            signUpOpen ? (
              <DetailsStep details={details} onChange={setDetails} onStep={onStep} />
            ) : (
              <TurnedAway title="التسجيل غير متاح الآن">إن كان عندك رمز دخول فادخل به.</TurnedAway>
            )
          }
        </Loaded>
      )}
      {view.step === "otp" && (
        <OtpStep
          submitsItself
          prompt={view.prompt}
          onStep={onStep}
          onBack={() => setView({ step: "details" })}
          onAccountExists={(message) => setView({ step: "accountExists", message })}
        />
      )}
      {view.step === "accessCode" && <AccessCodeStep code={view.code} />}
      {view.step === "accountExists" && <TurnedAway title="أهلًا بعودتك">{view.message}</TurnedAway>}
    </SignInLayout>
  );
}
