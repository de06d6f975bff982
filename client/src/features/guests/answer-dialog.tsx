import { countOf, GUESTS, SEATS } from "@shared/basics/plural.ts";
import { answerForGuest, clearAnswer, type GuestView } from "@shared/routes/guests/guests.ts";
import { answerForGuests, MOST_ANSWERS_AT_ONCE } from "@shared/routes/guests/selections.ts";
import { Check, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Select } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";

const RECORDED = "سُجّل الرد";

function YesOrNo({
  busy,
  onAnswer,
}: {
  busy: boolean;
  onAnswer(attending: boolean): void;
}): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-3">
      <Button icon={Check} disabled={busy} onClick={() => onAnswer(true)}>
        سيحضر
      </Button>
      <Button variant="outline" icon={X} disabled={busy} onClick={() => onAnswer(false)}>
        معتذر
      </Button>
    </div>
  );
}

export function AnswerDialog({ guest, onClose }: { guest: GuestView; onClose(): void }): ReactNode {
  const guestId = guest.id;
  const [seats, setSeats] = useState(guest.acceptedSeats || guest.seats);
  const answer = useAction(answerForGuest, { success: RECORDED, onSuccess: onClose });
  const clear = useAction(clearAnswer, { success: "مُسح الرد", onSuccess: onClose });
  return (
    <Dialog title="تسجيل الرد" description={guest.name} onClose={onClose}>
      {guest.seats > 1 && (
        <Field label="كم مقعدًا يحتاج؟">
          <Select value={seats} onChange={({ target }) => setSeats(Number(target.value))}>
            {Array.from({ length: guest.seats }, (_, index) => index + 1).map((count) => (
              <option key={count} value={count}>
                {countOf(count, SEATS)}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <YesOrNo
        busy={answer.isPending}
        onAnswer={(attending) => answer.mutate({ guestId, attending, seats })}
      />
      {guest.rsvp !== "pending" && (
        <Button variant="ghost" busy={clear.isPending} onClick={() => clear.mutate({ guestId })}>
          مسح الرد المسجَّل
        </Button>
      )}
    </Dialog>
  );
}

export function AnswerManyDialog({
  guestIds,
  onClose,
}: {
  guestIds: string[];
  onClose(): void;
}): ReactNode {
  const { id: eventId, qrEntry } = useEvent();
  const answer = useAction(answerForGuests, { success: RECORDED, onSuccess: onClose });
  return (
    <Dialog
      title="تسجيل الرد عنهم"
      description={countOf(guestIds.length, GUESTS)}
      onClose={onClose}
    >
      {qrEntry && (
        <Notice>من يُسجَّل حضوره وقد أُرسلت دعوته تصله بطاقة الدخول، واحدًا بعد آخر كالدعوات.</Notice>
      )}
      {guestIds.length > MOST_ANSWERS_AT_ONCE ? (
        <Notice tone="caution">
          حدّد {countOf(MOST_ANSWERS_AT_ONCE, GUESTS)} على الأكثر في كل مرة.
        </Notice>
      ) : (
        <YesOrNo
          busy={answer.isPending}
          onAnswer={(attending) => answer.mutate({ eventId, guestIds, attending })}
        />
      )}
    </Dialog>
  );
}
