import { updateEvent } from "@shared/routes/events.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { useEvent } from "./use-event.ts";

/** Says that the answer deadline has passed, and offers to remove it. */
export function DeadlineNotice(): ReactNode {
  const { id: eventId, answersClosed, cohost } = useEvent();
  const reopen = useAction(updateEvent, { success: "فتحنا الرد حتى نهاية المناسبة" });
  if (!answersClosed) return null;
  const action = (
    <Button
      variant="outline"
      busy={reopen.isPending}
      onClick={() => reopen.mutate({ eventId, rsvpDeadline: null })}
    >
      فتح الرد للجميع
    </Button>
  );
  return (
    <Notice tone="caution" title="مضى آخر يوم للرد" action={!cohost && action}>
      من دُعي قبله لا يستطيع الرد الآن. أما من تصله الدعوة بعده فنقبل ردّه.
    </Notice>
  );
}
