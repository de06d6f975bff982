import { formatNumber } from "@shared/basics/plural.ts";
import { reviewSend, sendInvitations } from "@shared/routes/campaigns/campaigns.ts";
import { approveCampaign } from "@shared/routes/campaigns/proposals.ts";
import { getCard } from "@shared/routes/cards.ts";
import { Image, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction, useRead } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { UnreadyVideoNotice } from "@/features/cards/unready-video-notice.tsx";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { DeadlineNotice } from "@/features/events/deadline-notice.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { useSections } from "@/features/sections/use-sections.ts";
import { PurchaseOutcome, REVIEW_PARAM } from "@/features/storefront/purchase-outcome.tsx";
import { saveDialog } from "@/features/storefront/saved-dialog.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";
import { byHandPath } from "./by-hand-path.ts";
import { ChairsNotices } from "./chairs-notices.tsx";
import { MissingDetails } from "./missing-details.tsx";
import { PlanFields, usePlanChoice } from "./plan/plan-choice.tsx";
import { PlanMessages } from "./plan/plan-messages.tsx";
import { PlanPicture } from "./plan/plan-picture.tsx";
import { PlanVerdict } from "./plan/plan-verdict.tsx";
import { QuotaNotice, shortfallOf } from "./quota-notice.tsx";
import type { Invitees, ReviewChoices, SavedReview } from "./saved-review.ts";
import { SendSummary } from "./send-summary.tsx";
import { TimingFields, useTiming } from "./send-timing.tsx";

const TITLE = "مراجعة قبل الإرسال";

interface SendDialogProps extends Invitees {
  /** Opens with sending by hand chosen. */
  byHand?: boolean;
  /** What the host had chosen before leaving to pay. */
  resumed?: ReviewChoices;
  onClose(): void;
}

/** The review that the host confirms before invitations are charged and queued. */
export function SendDialog({
  guestIds,
  sectionId,
  group,
  proposalId,
  byHand,
  resumed,
  onClose,
}: SendDialogProps): ReactNode {
  const event = useEvent();
  const [, navigate] = useLocation();
  const [askingAboutCard, setAskingAboutCard] = useState(false);
  const timing = useTiming(resumed?.way ?? (byHand ? "byHand" : "now"), resumed?.when);
  const choice = usePlanChoice(resumed);
  const isPlanned = timing.way !== "byHand";
  const how = { ...timing.order, ...(isPlanned && choice.order) };
  const order = { eventId: event.id, guestIds, sectionId, group, ...how };
  const review = useRead(reviewSend, order, { keepPrevious: true });
  const { data } = review;
  const dayError = review.error?.details.fields?.reachBy;
  const bill = { cost: data?.charged ?? 0, messagesRemaining: data?.messagesRemaining ?? 0 };
  const guestId = data?.preview.guestId ?? undefined;
  const { data: art } = useRead(getCard, { eventId: event.id, guestId }, { keepPrevious: true });
  // With sections only the server knows whose details are lacking, and its refusal names them.
  const isIncomplete = useSections().length === 0 && event.missing.length > 0;

  function onSuccess({ queued }: { queued: number }): void {
    onClose();
    if (queued === 0) toast("سبقت دعوتهم جميعًا");
    else if (data?.plan.every(({ via }) => via === "hand")) navigate(byHandPath(event));
    else toast(timing.way === "later" ? "سنرسلها في وقتها" : "الدعوات في طريقها");
  }
  const send = useAction(sendInvitations, { onSuccess });
  const approve = useAction(approveCampaign, { onSuccess });
  const busy = send.isPending || approve.isPending;

  function submit(): void {
    setAskingAboutCard(false);
    if (proposalId) approve.mutate({ campaignId: proposalId, ...how });
    else send.mutate(order);
  }

  function saveForReturn(invoiceId: string): void {
    saveDialog<SavedReview>("send", invoiceId, {
      invitees: { guestIds, sectionId, group, proposalId },
      choices: { way: timing.way, when: timing.when, via: choice.order.via, day: choice.day },
    });
  }

  if (askingAboutCard)
    return <NoCardDialog onSend={submit} onClose={() => setAskingAboutCard(false)} />;
  if (data?.invitees === 0) {
    return (
      <Dialog title={TITLE} onClose={onClose}>
        <Notice>لا أحد هنا ينتظر دعوة.</Notice>
        <ChairsNotices review={data} />
        {data.alreadyInvited + data.optedOut + data.withoutPhone + data.leftToCohosts > 0 && (
          <SendSummary review={data} />
        )}
      </Dialog>
    );
  }
  // The plan on screen must be the one for the choices on screen.
  const isReviewed = !!timing.order && !review.isPlaceholderData;
  return (
    <Dialog title={TITLE} onClose={onClose}>
      {resumed && <PurchaseOutcome />}
      <AddressWarning />
      <MissingDetails />
      <DeadlineNotice />
      {data?.cardVideo && <UnreadyVideoNotice state={data.cardVideo} />}
      {data && <SendSummary review={data} />}
      {data && <ChairsNotices review={data} />}
      <QuotaNotice
        {...bill}
        returnTo={`${eventPath(event, "send")}?${REVIEW_PARAM}=1`}
        onLeave={saveForReturn}
      />
      <TimingFields timing={timing} />
      {isPlanned && <PlanFields choice={choice} reachBy={data?.reachBy} dayError={dayError} />}
      {!dayError && (
        <Loaded query={review}>
          {(shown) => (
            <>
              <PlanVerdict
                review={shown}
                choice={choice}
                onByHand={() => timing.setWay("byHand")}
              />
              {isPlanned && <PlanPicture plan={shown.plan} />}
              <PlanMessages plan={shown.plan} />
              <div className="sticky -bottom-8 -mx-5 -mb-8 grid border-line border-t bg-white p-4 sm:-bottom-5 sm:-mb-5">
                <Button
                  icon={Send}
                  busy={busy}
                  className="min-h-12"
                  disabled={shortfallOf(bill) > 0 || isIncomplete || !isReviewed || !art}
                  onClick={
                    !art?.card && !event.cohost && shown.invitees > 1
                      ? () => setAskingAboutCard(true)
                      : submit
                  }
                >
                  أرسل الدعوات ({formatNumber(shown.invitees)})
                </Button>
              </div>
            </>
          )}
        </Loaded>
      )}
    </Dialog>
  );
}

function NoCardDialog({ onSend, onClose }: { onSend(): void; onClose(): void }): ReactNode {
  return (
    <Dialog
      title="ترسلها بلا بطاقة؟"
      description="لم تضف بطاقة للدعوة بعد، وستصل المدعوين نصًّا فقط."
      onClose={onClose}
    >
      <ButtonLink href={eventPath(useEvent(), "card")} icon={Image}>
        أضف بطاقة أولًا
      </ButtonLink>
      <Button variant="outline" onClick={onSend}>
        أرسل بلا بطاقة
      </Button>
    </Dialog>
  );
}
