import { maxEnglishLength } from "@shared/wedding/english-forms.ts";
import type { ReactNode } from "react";
import { Field, Input } from "@/ui/field.tsx";

interface EnglishFieldProps {
  arabic: string;
  value: string;
  hint?: string;
  onChange(english: string): void;
}

export function EnglishField({ arabic, value, hint, onChange }: EnglishFieldProps): ReactNode {
  return (
    <Field label={`«${arabic}» بالإنجليزية`} hint={hint}>
      <Input
        dir="ltr"
        lang="en"
        className="text-start!"
        autoComplete="off"
        maxLength={maxEnglishLength(arabic)}
        value={value}
        onChange={({ target }) => onChange(target.value.trimStart())}
      />
    </Field>
  );
}
