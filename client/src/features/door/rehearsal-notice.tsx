import { countOf, SEATS } from "@shared/basics/plural.ts";
import { clearRehearsal } from "@shared/routes/door/host.ts";
import { Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

/** `seats` are those that scans before the event's day have used. */
export function RehearsalNotice({ seats }: { seats: number }): ReactNode {
  const { id: eventId } = useEvent();
  const clear = useAction(clearRehearsal, { success: "حذفنا التجربة، وعادت البطاقات صالحة" });
  if (seats === 0) return null;
  return (
    <Notice
      tone="warning"
      title={`من تجربة الباب: ${countOf(seats, SEATS)}`}
      action={
        <Button icon={Eraser} busy={clear.isPending} onClick={() => clear.mutate({ eventId })}>
          حذف التجربة
        </Button>
      }
    >
      بطاقات استُعملت قبل يوم المناسبة، وسيقول الباب لأصحابها «سبق الدخول» ما لم تُحذف التجربة.
    </Notice>
  );
}
