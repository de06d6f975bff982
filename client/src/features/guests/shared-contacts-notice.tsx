import { countOf, type Noun } from "@shared/basics/plural.ts";
import { countSharedContacts } from "@shared/routes/guests/imports.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

const CONTACTS: Noun = {
  one: "جهة اتصال واحدة",
  two: "جهتا اتصال",
  few: "جهات اتصال",
  many: "جهة اتصال",
  other: "جهة اتصال",
};

/** Shows only while shared contacts are waiting. By default it leads to the import screen. */
export function SharedContactsNotice({ action }: { action?: ReactNode }): ReactNode {
  const importPath = eventPath(useEvent(), "guests/import");
  const waiting = useRead(countSharedContacts, {}).data?.waiting;
  if (!waiting) return null;
  return (
    <Notice
      title={`وصلتنا من واتساب ${countOf(waiting, CONTACTS)}`}
      action={action ?? <ButtonLink href={importPath}>راجعها وأضفها</ButtonLink>}
    />
  );
}
