import { countOf, type Noun } from "@shared/basics/plural.ts";
import { type ComponentProps, type ReactNode, useEffect } from "react";
import type { ApiError } from "@/api/call.ts";
import { site } from "@/api/site.ts";
import { Button } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { RemedyButton } from "@/ui/refusal.tsx";
import { asClock, useCountdown } from "./use-countdown.ts";

const TRIES: Noun = {
  one: "محاولة واحدة",
  two: "محاولتان",
  few: "محاولات",
  many: "محاولة",
  other: "محاولة",
};

interface StepFormProps {
  title: string;
  description: ReactNode;
  /** What the browser's tab says. */
  tabTitle?: string;
  submitLabel: string;
  busy: boolean;
  error: ApiError | null;
  onSubmit(): void;
  /** Links to the alternatives to this step. */
  footer: ReactNode;
  children: ReactNode;
}

export function StepForm({
  title,
  description,
  tabTitle = "تسجيل الدخول",
  submitLabel,
  busy,
  error,
  onSubmit,
  footer,
  children,
}: StepFormProps): ReactNode {
  useEffect(() => {
    document.title = `${tabTitle} | ${site.brand}`;
  }, [tabTitle]);
  return (
    <form
      className="grid grid-cols-1 gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <header className="text-center">
        <h1 className="font-semibold text-2xl">{title}</h1>
        <p className="mt-1 text-[15px] text-muted">{description}</p>
      </header>
      {children}
      {error && <Refusal error={error} />}
      <Button type="submit" busy={busy} className="min-h-13 text-base">
        {submitLabel}
      </Button>
      <div className="-mb-2 flex flex-wrap justify-center">{footer}</div>
    </form>
  );
}

/** Says what went wrong, with the tries that are left or the time until a ban ends. */
function Refusal({ error }: { error: ApiError }): ReactNode {
  const { triesLeft, retryAfter } = error.details as { triesLeft?: number; retryAfter?: number };
  const wait = useCountdown(retryAfter ?? 0, error);
  if (retryAfter && (error.code === "banned" || triesLeft === 0)) {
    if (wait === 0) return <Notice tone="good">يمكنك المحاولة من جديد الآن.</Notice>;
    return (
      <Notice
        tone="danger"
        title="أوقفنا الدخول من هذه الشبكة مؤقتًا"
        action={<ContactButton optional />}
      >
        تكررت المحاولات الخاطئة. حاول بعد{" "}
        <b aria-live="off">
          <Ltr className="tabular-nums">{asClock(wait)}</Ltr>
        </b>
        . من سجّل دخوله من قبل لا يتأثر.
      </Notice>
    );
  }
  return (
    <Notice tone="danger" title={error.message} action={<RemedyButton error={error} />}>
      {!!triesLeft && `بقي لك ${countOf(triesLeft, TRIES)}.`}
    </Notice>
  );
}

interface CodeFieldProps extends ComponentProps<"input"> {
  label: string;
  hint?: string;
  onType(text: string): void;
}

export function CodeField({ label, hint, onType, ...input }: CodeFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint}>
      <Input
        required
        dir="ltr"
        autoComplete="one-time-code"
        autoCapitalize="characters"
        autoCorrect="off"
        spellCheck={false}
        maxLength={32}
        placeholder="••••••"
        className="min-h-14 text-center font-mono text-2xl uppercase tracking-[0.25em] placeholder:text-edge"
        onChange={(event) => onType(event.target.value)}
        {...input}
      />
    </Field>
  );
}
