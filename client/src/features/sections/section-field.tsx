import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { useEvent } from "@/features/events/use-event.ts";
import { Field, Select } from "@/ui/field.tsx";
import { SECTION_PARAM, useScope, useSections } from "./use-sections.ts";

interface SectionFieldProps {
  label?: string;
  /** What it means to choose no section. */
  blank?: string;
  hint?: string;
  /** It places guests, which a co-host may do only in the sections that they were given. */
  assigns?: boolean;
  value?: string | null;
  onChange(sectionId?: string): void;
}

/** Chooses a section. It stays out of sight in an event that has none. */
export function SectionField({
  label = "القسم",
  blank = "كل الأقسام",
  hint,
  assigns,
  value,
  onChange,
}: SectionFieldProps): ReactNode {
  const { cohost } = useEvent();
  const allowed = assigns ? cohost?.sectionIds : null;
  const sections = useSections().filter(
    ({ id }) => !allowed || allowed.includes(id) || id === value,
  );
  // With one section to choose from, the server puts a new guest there.
  if (sections.length === 0 || (allowed && sections.length === 1 && !value)) return null;
  return (
    <Field label={label} hint={hint}>
      <Select value={value ?? ""} onChange={({ target }) => onChange(target.value || undefined)}>
        <option value="" disabled={!!allowed}>
          {allowed ? "اختر القسم" : blank}
        </option>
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
