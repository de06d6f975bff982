import { formatNumber } from "@shared/basics/plural.ts";
import { reviewSend, sendInvitations } from "@shared/routes/campaigns/campaigns.ts";
import { approveCampaign } from "@shared/routes/campaigns/proposals.ts";
import { getCard } from "@shared/routes/cards.ts";
import { Image, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction, useRead } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { MessagePreview } from "@/features/campaigns/message/message-preview.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { NumberPageLink } from "@/features/numbers/number-page-link.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";
import { byHandPath } from "./by-hand-path.ts";
import { MissingDetails } from "./missing-details.tsx";
import { OutlookNotice } from "./outlook-notice.tsx";
import { QuotaNotice, useShortfall } from "./quota-notice.tsx";
import { SendSummary } from "./send-summary.tsx";
import { TimingFields, useTiming } from "./send-timing.tsx";

interface SendDialogProps {
  /** Without `guestIds` or a group, everyone is invited. */
  guestIds?: string[];
  group?: string;
  /** Sending approves this proposed campaign, whose guests `guestIds` names. */
  proposalId?: string;
  onClose(): void;
}

/** The review that the host confirms before invitations are charged and queued. */
export function SendDialog({ guestIds, group, proposalId, onClose }: SendDialogProps): ReactNode {
  const event = useEvent();
  const [, navigate] = useLocation();
  const [askingAboutCard, setAskingAboutCard] = useState(false);
  const timing = useTiming();
  const order = { eventId: event.id, guestIds, group, ...timing.order };
  const review = useRead(reviewSend, order, { keepPrevious: true });
  const short = useShortfall(review.data?.invitees ?? 0);
  const { data: art } = useRead(getCard, { eventId: event.id });

  function onSuccess({ queued }: { queued: number }): void {
    onClose();
    if (queued === 0) toast("سبقت دعوتهم جميعًا");
    else if (timing.way === "byHand") navigate(byHandPath(event));
    else toast(timing.way === "later" ? "سنرسلها في وقتها" : "الدعوات في طريقها");
  }
  const send = useAction(sendInvitations, { onSuccess });
  const approve = useAction(approveCampaign, { onSuccess });
  const busy = send.isPending || approve.isPending;

  function submit(): void {
    setAskingAboutCard(false);
    if (proposalId) approve.mutate({ campaignId: proposalId, ...timing.order });
    else send.mutate(order);
  }

  if (askingAboutCard)
    return <NoCardDialog onSend={submit} onClose={() => setAskingAboutCard(false)} />;
  return (
    <Dialog title="مراجعة قبل الإرسال" onClose={onClose}>
      <MissingDetails />
      <Loaded query={review}>
        {(data) => {
          const askFirst = !art?.card && data.invitees > 1;
          if (data.invitees === 0) {
            return (
              <>
                <Notice>لا أحد هنا ينتظر دعوة.</Notice>
                {data.alreadyInvited + data.optedOut > 0 && <SendSummary review={data} />}
              </>
            );
          }
          return (
            <>
              <SendSummary review={data} />
              <QuotaNotice invitations={data.invitees} />
              <TimingFields timing={timing} />
              <OutlookNotice outlook={data.outlook} action={<NumberPageLink />} />
              <MessagePreview preview={data.preview} withCard={timing.way !== "byHand"} />
              <div className="sticky -bottom-8 -mx-5 -mb-8 grid border-line border-t bg-white p-4 sm:-bottom-5 sm:-mb-5">
                <Button
                  icon={Send}
                  busy={busy}
                  className="min-h-12"
                  disabled={short > 0 || event.missing.length > 0 || !timing.order || !art}
                  onClick={askFirst ? () => setAskingAboutCard(true) : submit}
                >
                  أرسل الدعوات ({formatNumber(data.invitees)})
                </Button>
              </div>
            </>
          );
        }}
      </Loaded>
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
