import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { listInbox } from "@shared/routes/replies.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

/** For the overview. It shows nothing while no reply waits. */
export function WaitingRepliesNotice(): ReactNode {
  const event = useEvent();
  const { data } = useRead(listInbox, { eventId: event.id, limit: 1 });
  if (!data?.total) return null;
  const open = (
    <ButtonLink href={eventPath(event, "replies")} variant="outline">
      افتح الردود
    </ButtonLink>
  );
  return (
    <Notice
      tone="caution"
      title={`بانتظار قرارك: ${countOf(data.total, MESSAGES)} من المدعوين`}
      action={open}
    />
  );
}
