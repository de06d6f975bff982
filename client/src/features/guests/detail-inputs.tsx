import { listGroups } from "@shared/routes/guests/guests.ts";
import { LANGUAGE_LABELS } from "@shared/wedding/guest-labels.ts";
import { type ComponentProps, type ReactNode, useId } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Input, Select } from "@/ui/field.tsx";

const USUAL_GROUPS = ["النساء", "الرجال", "العائلة", "الأصدقاء"];

/** Any name makes a group. Those in use are offered, so that one is not spelled in two ways. */
export function GroupInput(props: ComponentProps<"input">): ReactNode {
  const listId = useId();
  const own = useRead(listGroups, { eventId: useEvent().id }).data?.items.map(({ name }) => name);
  return (
    <>
      <Input list={listId} autoComplete="off" {...props} />
      <datalist id={listId}>
        {[...new Set([...(own ?? []), ...USUAL_GROUPS])].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

export function LanguageSelect(props: ComponentProps<"select">): ReactNode {
  return (
    <Select {...props}>
      {Object.entries(LANGUAGE_LABELS).map(([language, label]) => (
        <option key={language} value={language}>
          {label}
        </option>
      ))}
    </Select>
  );
}
