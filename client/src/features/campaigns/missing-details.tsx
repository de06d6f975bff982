import type { ReactNode } from "react";
import { missingNames } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { seenFrom, useSections } from "@/features/sections/use-sections.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

export function MissingDetails(): ReactNode {
  const sections = useSections();
  const lacking = sections.find(({ guests, missing }) => guests > 0 && missing.length > 0);
  const event = seenFrom(useEvent(), lacking);
  if (sections.length > 0 ? !lacking : event.missing.length === 0) return null;
  const complete = (
    <ButtonLink href={eventPath(event, "details")} variant="outline">
      أكمل التفاصيل
    </ButtonLink>
  );
  return (
    <Notice
      tone="caution"
      title="لا تخرج الدعوات قبل اكتمال التفاصيل"
      action={!event.cohost && complete}
    >
      {event.cohost && "إكمالها على صاحب المناسبة. "}
      الناقص{lacking && ` في قسم ${lacking.name}`}: {missingNames(event)}.
    </Notice>
  );
}
