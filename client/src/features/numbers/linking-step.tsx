import type { ReactNode } from "react";
import { useSendingWays } from "@/api/use-sending-ways.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { NextStep } from "@/features/events/next-step.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";

/** Leads on to linking a number, or past it where the platform can send for the host. */
export function LinkingStep(): ReactNode {
  const event = useEvent();
  const ways = useSendingWays();
  if (!ways?.linkingOptional) return <NextStep to="number">رقم واتساب</NextStep>;
  return (
    <>
      <NextStep to="send">الإرسال</NextStep>
      {isOpen(event) && ways.own.allowed && !ways.own.open && (
        <ButtonLink
          href={eventPath(event, "number")}
          variant="ghost"
          className="-mt-3 text-sm sm:justify-self-end"
        >
          أو اربط رقمك أولًا (اختياري)
        </ButtonLink>
      )}
    </>
  );
}
