import { ChevronDown, Eye, EyeOff, Search } from "lucide-react";
import { type ComponentProps, createContext, type ReactNode, use, useId, useState } from "react";
import { IconButton } from "./button.tsx";
import { cn } from "./cn.ts";

const CONTROL =
  "min-h-12 w-full min-w-0 rounded-xl border border-edge bg-white px-3.5 text-base text-ink placeholder:text-muted/80 focus-visible:border-brand focus-visible:outline-brand-line focus-visible:outline-offset-0 disabled:bg-paper disabled:text-muted aria-invalid:border-danger";

const ControlProps = createContext<
  Pick<ComponentProps<"input">, "id" | "aria-describedby" | "aria-invalid">
>({});

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  className?: string;
  children: ReactNode;
}

/** Labels the one control inside it and ties the hint or the error to it. */
export function Field({ label, hint, error, className, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={cn("grid min-w-0 content-start gap-1.5", className)}>
      <label htmlFor={id} className="font-semibold text-sm">
        {label}
      </label>
      <ControlProps
        value={{ id, "aria-describedby": note ? `${id}-note` : undefined, "aria-invalid": !!error }}
      >
        {children}
      </ControlProps>
      {note && (
        <p
          id={`${id}-note`}
          role={error ? "alert" : undefined}
          className={cn("text-sm", error ? "text-danger" : "text-muted")}
        >
          {note}
        </p>
      )}
    </div>
  );
}

/** For a number use `inputMode="numeric"`, never `type="number"`, which drops Arabic digits. */
export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return (
    <input
      className={cn(CONTROL, props.dir === "ltr" && "text-end", className)}
      {...use(ControlProps)}
      {...props}
    />
  );
}

export function PhoneInput(props: ComponentProps<"input">): ReactNode {
  return <Input dir="ltr" inputMode="tel" autoComplete="off" placeholder="05xxxxxxxx" {...props} />;
}

export function PasswordInput(props: ComponentProps<"input">): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="relative">
      <Input
        type={shown ? "text" : "password"}
        dir="ltr"
        autoCapitalize="none"
        className="ps-12"
        {...props}
      />
      <IconButton
        icon={shown ? EyeOff : Eye}
        label={shown ? "إخفاء ما كتبت" : "إظهار ما كتبت"}
        className="absolute end-0.5 top-0.5"
        onClick={() => setShown(!shown)}
      />
    </div>
  );
}

export function SearchInput({
  label,
  className,
  ...props
}: ComponentProps<"input"> & { label: string }): ReactNode {
  return (
    <div className={cn("relative min-w-0", className)}>
      <Search
        aria-hidden
        size={18}
        className="pointer-events-none absolute start-3.5 top-3.75 text-muted"
      />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        className="ps-10 text-right [unicode-bidi:plaintext]"
        {...props}
      />
    </div>
  );
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return (
    <textarea
      rows={3}
      className={cn(CONTROL, "py-2.5", className)}
      {...use(ControlProps)}
      {...props}
    />
  );
}

/** The browser's own list, which phones show as a full-size picker. */
export function Select({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <div className={cn("relative min-w-0", className)}>
      <select
        className={cn(CONTROL, "appearance-none truncate pe-9")}
        {...use(ControlProps)}
        {...props}
      />
      <ChevronDown
        aria-hidden
        size={18}
        className="pointer-events-none absolute end-3 top-3.75 text-muted"
      />
    </div>
  );
}
