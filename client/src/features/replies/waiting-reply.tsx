import { formatDate } from "@shared/basics/dates.ts";
import { MAX_SEATS } from "@shared/basics/domain.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, PEOPLE } from "@shared/basics/plural.ts";
import type { InboxReason } from "@shared/replies/conversation.ts";
import { dismissReply, type InboxReplyView, settleReply } from "@shared/routes/replies.ts";
import { Check, MessageCircle, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Select } from "@/ui/field.tsx";

const REASONS: Record<InboxReason, string | undefined> = {
  unclear: undefined,
  too_many_seats: "طلب مقاعد أكثر من دعوته",
  companions: "في الرد مرافقون بلا عدد",
  after_deadline: "ردّ بعد انتهاء المهلة",
  reaction: "تفاعل مع رسالتك، ولم نحسبه ردًّا",
};

export function WaitingReply({ reply }: { reply: InboxReplyView }): ReactNode {
  const { id: replyId, guest } = reply;
  const event = useEvent();
  const [chosen, setChosen] = useState<number>();
  const asked = reply.reason === "companions" ? MAX_SEATS : (reply.askedSeats ?? 0);
  const most = Math.max(guest.seats, asked);
  const seats = Math.min(chosen ?? reply.askedSeats ?? (guest.acceptedSeats || guest.seats), most);
  const recordAnswer = useAction(settleReply, { success: `سجّلنا رد ${guest.name}` });
  const dismiss = useAction(dismissReply, { success: "تركنا الرد كما هو" });
  const busy = recordAnswer.isPending || dismiss.isPending;
  const closed = busy || !isOpen(event);
  const reason = REASONS[reply.reason];

  return (
    <li aria-label={guest.name} className="grid grid-cols-1 gap-2.5">
      <div className="flex items-center gap-2">
        <div className="min-w-0 flex-1">
          <h3 className="font-semibold">
            <bdi>{guest.name}</bdi>
          </h3>
          <p className="text-muted text-xs">{formatDate(reply.receivedAt, "moment", event.zone)}</p>
        </div>
        <ButtonLink
          external
          href={`https://wa.me/${guest.phone.slice(1)}`}
          target="_blank"
          rel="noreferrer"
          variant="ghost"
          icon={MessageCircle}
          className="-me-2 px-2 text-sm"
        >
          المحادثة
        </ButtonLink>
      </div>
      <blockquote
        dir="auto"
        className="wrap-anywhere w-fit max-w-full whitespace-pre-wrap rounded-2xl rounded-ss-sm bg-line/60 px-4 py-2"
      >
        {isolatePhones(reply.text) || (
          <span className="text-muted">رسالة صوتية أو مرفق. افتح المحادثة لتعرف الرد.</span>
        )}
      </blockquote>
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {reason && <Badge tone="caution">{reason}</Badge>}
        {guest.rsvp === "accepted" && (
          <Badge tone="good">المسجَّل الآن: {countOf(guest.acceptedSeats, PEOPLE)}</Badge>
        )}
        {guest.rsvp === "declined" && <Badge>المسجَّل الآن: معتذر</Badge>}
      </div>
      <div className="grid grid-cols-3 gap-2 sm:flex">
        {most > 1 && (
          <Select
            aria-label="عدد الحضور"
            value={seats}
            onChange={(change) => setChosen(Number(change.target.value))}
            className="col-span-3 min-h-11 sm:w-36"
          >
            {Array.from({ length: most }, (_unused, index) => index + 1).map((count) => (
              <option key={count} value={count}>
                {countOf(count, PEOPLE)}
              </option>
            ))}
          </Select>
        )}
        <Button
          icon={Check}
          disabled={closed}
          className="max-sm:px-2"
          onClick={() => recordAnswer.mutate({ replyId, attending: true, seats })}
        >
          سيحضر
        </Button>
        <Button
          variant="outline"
          icon={X}
          disabled={closed}
          className="max-sm:px-2"
          onClick={() => recordAnswer.mutate({ replyId, attending: false })}
        >
          معتذر
        </Button>
        <Button variant="ghost" disabled={busy} onClick={() => dismiss.mutate({ replyId })}>
          تجاهل
        </Button>
      </div>
    </li>
  );
}
