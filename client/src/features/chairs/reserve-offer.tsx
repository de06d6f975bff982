import { countOf, formatNumber, GUESTS, MESSAGES, SEATS } from "@shared/basics/plural.ts";
import { type ChairsView, inviteReserves, reviewReserves } from "@shared/routes/chairs.ts";
import { OBSTACLE_WORDS, type ReserveObstacle } from "@shared/wedding/chairs.ts";
import { Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction, useRead } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { byHandPath } from "@/features/campaigns/by-hand-path.ts";
import { PlanMessages } from "@/features/campaigns/plan/plan-messages.tsx";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { DeadlineNotice } from "@/features/events/deadline-notice.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";

const NAMES_SHOWN = 10;

/** Offers the reserves who fit, and says what keeps others who fit waiting. */
export function ReserveOffer({ chairs }: { chairs: ChairsView }): ReactNode {
  const event = useEvent();
  const [isReviewing, setReviewing] = useState(false);
  const nextSteps: Record<ReserveObstacle, ReactNode> = {
    no_quota: <ButtonLink href="/dashboard/settings">رصيدي</ButtonLink>,
    no_allowance: <ButtonLink href={eventPath(event, "cohosts")}>حصص الداعين</ButtonLink>,
    incomplete: <ButtonLink href={eventPath(event, "details")}>إكمال التفاصيل</ButtonLink>,
  };
  const invite = (
    <Button icon={Send} onClick={() => setReviewing(true)}>
      دعوة التالين
    </Button>
  );
  return (
    <>
      {chairs.nextIds.length > 0 && (
        <Notice tone="good" title="في القاعة متسع" action={invite}>
          من تتسع لهم المقاعد من الاحتياط: {countOf(chairs.nextIds.length, GUESTS)}.
        </Notice>
      )}
      {chairs.obstacles.map((obstacle) => (
        <Notice key={obstacle} tone="caution" action={nextSteps[obstacle]}>
          في الاحتياط من تتسع لهم المقاعد، لكن {OBSTACLE_WORDS[obstacle]}.
        </Notice>
      ))}
      {isReviewing && <OfferDialog onClose={() => setReviewing(false)} />}
    </>
  );
}

function OfferDialog({ onClose }: { onClose(): void }): ReactNode {
  const event = useEvent();
  const [, navigate] = useLocation();
  const review = useRead(reviewReserves, { eventId: event.id });
  const invite = useAction(inviteReserves, {
    onSuccess({ queued }) {
      onClose();
      const own = review.data?.sends.find(({ inviterId }) => !inviterId);
      if (queued === 0) toast("سبقت دعوتهم جميعًا");
      else if (own?.plan.some(({ via }) => via === "hand")) navigate(byHandPath(event));
      else toast("الدعوات في طريقها");
    },
  });
  return (
    <Dialog
      title="دعوة التالين من الاحتياط"
      description="تصلهم الدعوة نفسها، ولا يعرفون أنهم كانوا في الاحتياط."
      onClose={onClose}
    >
      <AddressWarning />
      <DeadlineNotice />
      <Loaded query={review}>
        {({ guests, invitations, sends }) =>
          guests.length === 0 ? (
            <Notice>لا مقاعد شاغرة تكفي لأحد من الاحتياط الآن.</Notice>
          ) : (
            <>
              <ul className="grid gap-1.5 rounded-2xl bg-paper p-4 text-sm">
                {guests.slice(0, NAMES_SHOWN).map(({ id, name, seats }) => (
                  <li key={id} className="flex justify-between gap-4">
                    <bdi className="font-semibold">{name}</bdi>
                    <span className="shrink-0 text-muted">{countOf(seats, SEATS)}</span>
                  </li>
                ))}
                {guests.length > NAMES_SHOWN && (
                  <li>و{countOf(guests.length - NAMES_SHOWN, GUESTS)} غيرهم</li>
                )}
                <li className="text-muted">يُخصم من رصيدك: {countOf(invitations, MESSAGES)}</li>
              </ul>
              {sends.map(({ inviterId, plan }) => (
                <PlanMessages key={inviterId} plan={plan} />
              ))}
              <Button
                icon={Send}
                className="min-h-12"
                busy={invite.isPending}
                onClick={() =>
                  invite.mutate({ eventId: event.id, guestIds: guests.map(({ id }) => id) })
                }
              >
                أرسل الدعوات ({formatNumber(invitations)})
              </Button>
            </>
          )
        }
      </Loaded>
    </Dialog>
  );
}
