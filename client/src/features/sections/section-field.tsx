import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { Field, Select } from "@/ui/field.tsx";
import { SECTION_PARAM, useScope, useSections } from "./use-sections.ts";

interface SectionFieldProps {
  label?: string;
  /** What it means to choose no section. */
  blank?: string;
  hint?: string;
  value?: string | null;
  onChange(sectionId?: string): void;
}

/** Chooses a section. It stays out of sight in an event that has none. */
export function SectionField({
  label = "القسم",
  blank = "كل الأقسام",
  hint,
  value,
  onChange,
}: SectionFieldProps): ReactNode {
  const sections = useSections();
  if (sections.length === 0) return null;
  return (
    <Field label={label} hint={hint}>
      <Select value={value ?? ""} onChange={({ target }) => onChange(target.value || undefined)}>
        <option value="">{blank}</option>
        {sections.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/** Chooses what `useScope` gives. */
export function ScopeField(): ReactNode {
  const [, setParams] = useSearchParams();
  return (
    <SectionField
      label="لأي قسم؟"
      blank="المناسبة كلها"
      value={useScope().sectionId}
      onChange={(sectionId) => setParams(sectionId ? { [SECTION_PARAM]: sectionId } : {})}
    />
  );
}
