import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { listEvents } from "@shared/routes/events.ts";
import { copyGuests } from "@shared/routes/guests/selections.ts";
import { CalendarPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { RadioCard } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";

/** Without `guestIds` it copies everyone. */
export function CopyDialog({
  guestIds,
  onClose,
}: {
  guestIds?: string[];
  onClose(): void;
}): ReactNode {
  const { id: eventId } = useEvent();
  const events = useRead(listEvents, { limit: 500 });
  const [chosenId, setChosenId] = useState<string>();
  const copy = useAction(copyGuests, {
    onSuccess({ copied }) {
      toast(copied > 0 ? `نُسخ ${countOf(copied, GUESTS)}` : "كلهم موجودون في تلك المناسبة");
      onClose();
    },
  });

  return (
    <Dialog
      title="نسخ إلى مناسبة أخرى"
      description="تُنسخ الأسماء والأرقام والمقاعد والمجموعات، دون الردود والطاولات."
      onClose={onClose}
    >
      <Loaded query={events}>
        {({ items }) => {
          const others = items.filter((other) => other.id !== eventId && isOpen(other));
          const toEventId = chosenId ?? others[0]?.id;
          if (!toEventId) {
            const create = <ButtonLink href="/dashboard/new">مناسبة جديدة</ButtonLink>;
            return (
              <Empty icon={CalendarPlus} title="ليست لديك مناسبة قادمة أخرى" action={create} />
            );
          }
          return (
            <>
              {others.map(({ id, title }) => (
                <RadioCard
                  key={id}
                  name="target"
                  label={title}
                  checked={id === toEventId}
                  onChange={() => setChosenId(id)}
                />
              ))}
              <Button
                busy={copy.isPending}
                onClick={() => copy.mutate({ eventId, toEventId, guestIds })}
              >
                انسخ
              </Button>
            </>
          );
        }}
      </Loaded>
    </Dialog>
  );
}
