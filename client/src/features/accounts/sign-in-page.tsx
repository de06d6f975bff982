import { getMe, type OtpPrompt, type SignInStep } from "@shared/routes/auth.ts";
import { type ReactNode, useEffect, useState } from "react";
import { useLocation } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { HOMES } from "./homes.ts";
import { CodeStep } from "./sign-in/code-step.tsx";
import { FrontDoor } from "./sign-in/front-door.tsx";
import { OtpStep } from "./sign-in/otp-step.tsx";
import { RecoverStep } from "./sign-in/recover-step.tsx";
import { TotpStep } from "./sign-in/totp-step.tsx";

type View = { next: "code" | "recover" | "totp" } | { next: "otp"; otp: OtpPrompt };

/** At `/` it passes a signed-in visitor on. At `/login` it always asks, so accounts can be swapped. */
export function SignInPage(): ReactNode {
  const [path] = useLocation();
  const [view, setView] = useState<View>({ next: "code" });
  const { data: me } = useRead(getMe, {}, { enabled: path === "/" && view.next === "code" });
  const home = path === "/" && me && HOMES[me.role];
  useEffect(() => {
    if (home) location.replace(home);
  }, [home]);

  function onStep(step: SignInStep): void {
    // A whole new page, so that nothing read for an earlier account stays in memory.
    if (step.next === "done") location.replace(HOMES[step.role]);
    else if (step.next === "otp") setView(step);
    else if (step.next === "totp") setView({ next: "totp" });
  }
  const onBack = (): void => setView({ next: "code" });

  return (
    <FrontDoor>
      {view.next === "code" && (
        <CodeStep onStep={onStep} onLost={() => setView({ next: "recover" })} />
      )}
      {view.next === "otp" && <OtpStep prompt={view.otp} onStep={onStep} onBack={onBack} />}
      {view.next === "totp" && <TotpStep onStep={onStep} onBack={onBack} />}
      {view.next === "recover" && <RecoverStep onBack={onBack} />}
    </FrontDoor>
  );
}
