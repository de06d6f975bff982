import { formatDate } from "@shared/basics/dates.ts";
import { UNLIMITED } from "@shared/basics/domain.ts";
import { countOf, formatNumber, GUESTS, MESSAGES } from "@shared/basics/plural.ts";
import type { SendReview } from "@shared/routes/campaigns/campaigns.ts";
import { getFollowUps } from "@shared/routes/campaigns/follow-ups.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { useEvent } from "@/features/events/use-event.ts";

/** Keeps an English name in its own direction among Arabic ones. */
const isolate = (name: string): string => `\u2068${name}\u2069`;

/** Whom a send reaches, whom it leaves out and what it costs. */
export function SendSummary({ review }: { review: SendReview }): ReactNode {
  const { invitees, names, alreadyInvited, optedOut, charged, sharing, withoutPhone } = review;
  const { messagesRemaining } = useMe();
  const { id: eventId, zone, cohost } = useEvent();
  const reminderAt = useRead(getFollowUps, { eventId }).data?.reminderAt;
  const others = invitees - names.length;
  const lines = {
    المدعوون:
      names.map(isolate).join("، ") + (others > 0 ? `، و${countOf(others, GUESTS)} غيرهم` : ""),
    "معهم على الجوال نفسه": sharing > 0 && countOf(sharing, GUESTS),
    "بلا جوال، ولهم بطاقة ورقية": withoutPhone > 0 && formatNumber(withoutPhone),
    "سبقت دعوتهم، فنتخطاهم": alreadyInvited > 0 && formatNumber(alreadyInvited),
    "أوقفوا الرسائل، فنتخطاهم": optedOut > 0 && formatNumber(optedOut),
    "يدعوهم الداعون معك، فنتخطاهم": review.leftToCohosts > 0 && formatNumber(review.leftToCohosts),
    [cohost ? "يُخصم من حصتك" : "يُخصم من رصيدك"]:
      invitees > 0 &&
      (cohost || messagesRemaining !== UNLIMITED) &&
      (charged > 0 ? countOf(charged, MESSAGES) : "لا شيء"),
    "نذكّرهم بالموعد مجانًا":
      invitees > 0 &&
      reminderAt &&
      new Date(reminderAt) > new Date() &&
      formatDate(reminderAt, "date", zone),
  };
  return (
    <dl className="grid gap-1.5 rounded-2xl bg-paper p-4 text-sm">
      {Object.entries(lines).map(
        ([term, value]) =>
          value && (
            <div key={term} className="flex justify-between gap-4">
              <dt className="shrink-0 text-muted">{term}</dt>
              <dd className="min-w-0 text-end font-semibold">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
