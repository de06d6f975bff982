import type { ReactNode } from "react";
import { Field, Select } from "@/ui/field.tsx";

interface DaysFieldProps {
  label: string;
  hint?: ReactNode;
  /** The label of the option that switches the message off. */
  off: string;
  choices: number[];
  value: number | null;
  describe(days: number): string;
  onChange(days: number | null): void;
}

export function DaysField({
  off,
  choices,
  value,
  describe,
  onChange,
  ...field
}: DaysFieldProps): ReactNode {
  return (
    <Field {...field}>
      <Select
        value={value ?? ""}
        onChange={({ target }) => onChange(target.value ? Number(target.value) : null)}
      >
        <option value="">{off}</option>
        {[...new Set(value === null ? choices : [...choices, value])].map((days) => (
          <option key={days} value={days}>
            {describe(days)}
          </option>
        ))}
      </Select>
    </Field>
  );
}
