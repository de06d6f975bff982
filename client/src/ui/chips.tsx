import type { ReactNode } from "react";

interface ChipsProps<Value extends string> {
  label: string;
  value: NoInfer<Value> | null;
  options: Partial<Record<Value, string>>;
  onChange(value: NoInfer<Value>): void;
}

/** Short options that wrap, where there are too many for `Segmented` or none need be chosen. */
export function Chips<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChipsProps<Value>): ReactNode {
  return (
    <fieldset aria-label={label} className="flex min-w-0 flex-wrap gap-2">
      {(Object.keys(options) as Value[]).map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
          className="min-h-11 min-w-11 rounded-full border border-line bg-white px-3.5 text-sm aria-pressed:border-brand aria-pressed:bg-brand-soft aria-pressed:text-brand-deep"
        >
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}
