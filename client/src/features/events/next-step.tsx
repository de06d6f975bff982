import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/ui/button.tsx";
import { isOpen } from "./event-state.ts";
import { type EventSection, eventPath, useEvent } from "./use-event.ts";

/** The link from one set-up screen to the next, shown while the event is open. */
export function NextStep({ to, children }: { to: EventSection; children: ReactNode }): ReactNode {
  const event = useEvent();
  if (!isOpen(event)) return null;
  return (
    <ButtonLink
      href={eventPath(event, to)}
      variant="soft"
      className="min-h-12 sm:justify-self-end sm:px-6"
    >
      التالي: {children}
      <ArrowLeft aria-hidden size={18} />
    </ButtonLink>
  );
}
