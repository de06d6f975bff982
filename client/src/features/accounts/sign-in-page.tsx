import { HOMES } from "@shared/basics/homes.ts";
import type { OtpPrompt, SignInStep } from "@shared/routes/accounts/auth.ts";
import { type ReactNode, useState } from "react";
import { loadPage } from "./redirect.tsx";
import { CodeStep } from "./sign-in/code-step.tsx";
import { OtpStep } from "./sign-in/otp-step.tsx";
import { RecoverStep } from "./sign-in/recover-step.tsx";
import { SignInLayout } from "./sign-in/sign-in-layout.tsx";
import { TotpStep } from "./sign-in/totp-step.tsx";

type View = { next: "code" | "recover" | "totp" } | { next: "otp"; otp: OtpPrompt };

/** It shows the form to somebody who is signed in too, so that they can switch account. */
export function SignInPage(): ReactNode {
  const [view, setView] = useState<View>({ next: "code" });

  function onStep(step: SignInStep): void {
    if (step.next === "done") loadPage(HOMES[step.role]);
    else if (step.next === "otp") setView(step);
    else if (step.next === "totp") setView({ next: "totp" });
  }
  const onBack = (): void => setView({ next: "code" });

  return (
    <SignInLayout>
      {view.next === "code" && (
        <CodeStep onStep={onStep} onLost={() => setView({ next: "recover" })} />
      )}
      {view.next === "otp" && <OtpStep prompt={view.otp} onStep={onStep} onBack={onBack} />}
      {view.next === "totp" && <TotpStep onStep={onStep} onBack={onBack} />}
      {view.next === "recover" && <RecoverStep onBack={onBack} />}
    </SignInLayout>
  );
}
