import type { ReactNode } from "react";
import { missingNames } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

export function MissingDetails(): ReactNode {
  const event = useEvent();
  if (event.missing.length === 0) return null;
  const complete = (
    <ButtonLink href={eventPath(event, "details")} variant="outline">
      أكمل التفاصيل
    </ButtonLink>
  );
  return (
    <Notice tone="caution" title="لا تخرج الدعوات قبل اكتمال التفاصيل" action={complete}>
      الناقص: {missingNames(event)}.
    </Notice>
  );
}
