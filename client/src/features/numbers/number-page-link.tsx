import type { ReactNode } from "react";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";

export function NumberPageLink(): ReactNode {
  return (
    <ButtonLink href={eventPath(useEvent(), "number")} variant="outline">
      افتح صفحة الرقم
    </ButtonLink>
  );
}
