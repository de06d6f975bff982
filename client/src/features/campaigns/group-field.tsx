import { listGroups } from "@shared/routes/guests/guests.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Field, Select } from "@/ui/field.tsx";

/** Narrows a message to one group. It stays out of sight when the list has none. */
export function GroupField({
  value,
  onChange,
}: {
  value?: string;
  onChange(group?: string): void;
}): ReactNode {
  const { data } = useRead(listGroups, { eventId: useEvent().id });
  if (!data?.total) return null;
  return (
    <Field label="المجموعة">
      <Select value={value ?? ""} onChange={({ target }) => onChange(target.value || undefined)}>
        <option value="">كل المجموعات</option>
        {data.items.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
    </Field>
  );
}
