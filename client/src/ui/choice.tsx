import { type ComponentProps, type ReactNode, useId } from "react";
import { cn } from "./cn.ts";

type ChoiceProps = Omit<ComponentProps<"input">, "type"> & { label: ReactNode; hint?: ReactNode };

function Words({ label, hint }: Pick<ChoiceProps, "label" | "hint">): ReactNode {
  return (
    <span className="min-w-0 flex-1">
      <span className="block font-semibold text-[15px]">{label}</span>
      {hint && <span className="block text-muted text-sm">{hint}</span>}
    </span>
  );
}

export function Switch({ label, hint, className, ...props }: ChoiceProps): ReactNode {
  return (
    <label
      className={cn(
        "flex min-h-11 cursor-pointer items-center gap-4 has-disabled:cursor-default",
        className,
      )}
    >
      <Words label={label} hint={hint} />
      <input
        type="checkbox"
        className="relative h-7 w-12 shrink-0 cursor-[inherit] appearance-none rounded-full bg-edge transition-colors before:absolute before:start-0.5 before:top-0.5 before:size-6 before:rounded-full before:bg-white before:transition-all checked:bg-brand checked:before:start-5.5 disabled:opacity-50"
        {...props}
      />
    </label>
  );
}

export function Checkbox({ label, hint, className, ...props }: ChoiceProps): ReactNode {
  return (
    <label className={cn("flex min-h-11 cursor-pointer items-center gap-3", className)}>
      <input type="checkbox" className="size-5 shrink-0 accent-brand" {...props} />
      <Words label={label} hint={hint} />
    </label>
  );
}

/** One option of several, as a bordered row. Those that belong together share a `name`. */
export function RadioCard({ label, hint, className, ...props }: ChoiceProps): ReactNode {
  return (
    <label
      className={cn(
        "flex min-h-12 cursor-pointer items-center gap-3 rounded-xl border border-line bg-white px-3.5 py-2.5 has-checked:border-brand has-checked:bg-brand-soft",
        className,
      )}
    >
      <input type="radio" className="size-5 shrink-0 accent-brand" {...props} />
      <Words label={label} hint={hint} />
    </label>
  );
}

interface SegmentedProps<Value extends string> {
  label: string;
  value: NoInfer<Value>;
  options: Record<Value, string>;
  onChange(value: NoInfer<Value>): void;
}

/** A few short options side by side, for switching between views. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset aria-label={label} className="flex min-w-0 rounded-xl bg-line/70 p-0.5">
      {(Object.keys(options) as Value[]).map((option) => (
        <label
          key={option}
          className="relative flex min-h-11 flex-1 items-center justify-center rounded-[10px] px-2 text-center font-semibold text-muted text-sm leading-tight has-checked:bg-white has-checked:text-brand-deep has-checked:shadow-card has-focus-visible:outline-2 has-focus-visible:outline-brand"
        >
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {options[option]}
        </label>
      ))}
    </fieldset>
  );
}
