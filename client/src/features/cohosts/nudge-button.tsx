import { sendNudge } from "@shared/routes/campaigns/follow-ups.ts";
import { MessageCircleQuestion } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { FollowUpDialog } from "@/features/campaigns/follow-up-dialog.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";

/** The one follow-up that a co-host sends. The host has it on the page of reminders. */
export function NudgeButton(): ReactNode {
  const eventId = useEvent().id;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const nudge = useAction(sendNudge, { success: "التذكير في طريقه", onSuccess: close });
  return (
    <>
      <Button variant="soft" icon={MessageCircleQuestion} onClick={() => setOpen(true)}>
        تذكير من لم يردّ
      </Button>
      {isOpen && (
        <FollowUpDialog
          kind="nudge"
          busy={nudge.isPending}
          onSubmit={() => nudge.mutate({ eventId })}
          onClose={close}
        />
      )}
    </>
  );
}
