import { getCard } from "@shared/routes/cards.ts";
import { ImagePlus } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { useCameBack } from "./use-came-back.ts";

export function CardReminder(): ReactNode {
  const event = useEvent();
  const [cameBack, dismiss] = useCameBack(event.id);
  const due = cameBack && event.phase === "upcoming";
  const { data } = useRead(getCard, { eventId: event.id }, { enabled: due });
  if (!due || data?.card !== null) return null;
  return (
    <Dialog
      title="دعوتك ما زالت بلا بطاقة"
      description="الدعوة أجمل ببطاقة. ارفع بطاقتك، أو اختر تصميمًا جاهزًا في دقيقة."
      onClose={dismiss}
    >
      <div className="grid grid-cols-2 gap-3">
        <ButtonLink href={eventPath(event, "card")} icon={ImagePlus}>
          أضف بطاقة
        </ButtonLink>
        <Button variant="outline" onClick={dismiss}>
          لاحقًا
        </Button>
      </div>
    </Dialog>
  );
}
