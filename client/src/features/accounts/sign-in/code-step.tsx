import { login, type SignInStep } from "@shared/routes/accounts/auth.ts";
import { getSite } from "@shared/routes/accounts/sign-up.ts";
import { type ReactNode, useEffect, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Field, PasswordInput } from "@/ui/field.tsx";
import { CodeField, StepForm } from "./step-form.tsx";

/** The front page's script leaves it there, to keep it out of the address. */
function takeCodeFromFrontPage(): string | null {
  const typed = sessionStorage.getItem("typed-code");
  sessionStorage.removeItem("typed-code");
  return typed;
}

/** The password's field appears only once the code turns out to have one. */
export function CodeStep({
  onStep,
  onLost,
}: {
  onStep(step: SignInStep): void;
  onLost(): void;
}): ReactNode {
  const [code, setCode] = useState("");
  const [password, setPassword] = useState<string>();
  const signUpOpen = useRead(getSite, {}).data?.signUpOpen;
  const signIn = useAction(login, {
    quiet: true,
    onSuccess: (step) => (step.next === "password" ? setPassword("") : onStep(step)),
  });
  const { mutate } = signIn;
  useEffect(() => {
    const typed = takeCodeFromFrontPage();
    if (!typed) return;
    setCode(typed);
    mutate({ code: typed });
  }, [mutate]);
  return (
    <StepForm
      title="حيّاكم الله"
      description="اكتب رمز الدخول الذي وصلك"
      submitLabel="دخول"
      busy={signIn.isPending || signIn.data?.next === "done"}
      error={signIn.error}
      onSubmit={() => signIn.mutate({ code, password })}
      footer={
        <>
          <Button variant="ghost" onClick={onLost}>
            نسيت الرمز؟
          </Button>
          {signUpOpen && (
            <ButtonLink variant="ghost" href="/signup">
              حساب جديد
            </ButtonLink>
          )}
        </>
      }
    >
      <CodeField
        label="رمز الدخول"
        name="username"
        autoComplete="username"
        placeholder="••••••••"
        value={code}
        onType={setCode}
      />
      {password !== undefined && (
        <Field label="كلمة المرور">
          <PasswordInput
            autoFocus
            name="password"
            autoComplete="current-password"
            value={password}
            onChange={(event) => setPassword(event.target.value)}
          />
        </Field>
      )}
    </StepForm>
  );
}
