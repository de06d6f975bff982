import { countOf, INVITATIONS, MESSAGES } from "@shared/basics/plural.ts";
import type { WayOrHand } from "@shared/messaging/ways.ts";
import {
  type GuestMove,
  type GuestMoveReview,
  moveGuests,
  reviewGuestMove,
} from "@shared/routes/campaigns/by-hand.ts";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { useAction, useRead } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import type { WayBack } from "@/features/storefront/buy-button.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";
import { byHandPath } from "../by-hand-path.ts";
import { QuotaNotice, shortfallOf } from "../quota-notice.tsx";

const WORDS = {
  hand: {
    title: "أرسل لهم بنفسي",
    description: "ينتقل إلى قائمتك ما لم يخرج من رسائلهم، ولا تُحسب دعوة مرتين.",
    confirm: "انقلها إلى قائمتي",
  },
  plan: {
    title: "إعادة إلى الإرسال التلقائي",
    description: "نرسل عنك ما ينتظر في قائمتك، دون خصم جديد.",
    confirm: "أرسلوها عني",
  },
};

const WAY_NAMES: Record<WayOrHand, string> = {
  own: "من رقمك",
  official: "من الرقم الرسمي، بقالبه المعتمد",
  sms: "برسالة نصية مختصرة",
  hand: "إلى قائمتك",
};

type MoveProps = GuestMove & Pick<WayBack, "onLeave"> & { onClose(): void };

/** Moves guests to the by-hand list or back. Without `guestIds` it moves everyone. */
export function MoveDialog(props: MoveProps): ReactNode {
  const { to, guestIds, onClose } = props;
  const review = useRead(reviewGuestMove, { eventId: useEvent().id, to, guestIds });
  return (
    <Dialog title={WORDS[to].title} description={WORDS[to].description} onClose={onClose}>
      <Loaded query={review}>{(shown) => <MoveReview review={shown} {...props} />}</Loaded>
    </Dialog>
  );
}

function MoveReview({
  review,
  to,
  guestIds,
  onLeave,
  onClose,
}: MoveProps & { review: GuestMoveReview }): ReactNode {
  const { ways, newInvitations, held, staying, text } = review;
  const event = useEvent();
  const [, navigate] = useLocation();
  const bill = { cost: newInvitations, messagesRemaining: review.messagesRemaining };
  const move = useAction(moveGuests, {
    onSuccess({ moved }) {
      toast(moved > 0 ? `تم نقل ${countOf(moved, MESSAGES)}` : "لم يبقَ ما يُنقل");
      onClose();
      if (to === "hand") navigate(byHandPath(event));
    },
  });
  const toSending = (
    <ButtonLink variant="outline" href={eventPath(event, "send")}>
      صفحة الإرسال
    </ButtonLink>
  );
  const toList = (
    <ButtonLink variant="outline" href={byHandPath(event)} onClick={onClose}>
      افتح قائمتي
    </ButtonLink>
  );

  return (
    <>
      {ways.map(({ via, messages }) => (
        <p key={via} className="flex justify-between gap-3 rounded-xl bg-paper px-4 py-3">
          {WAY_NAMES[via]} <b className="shrink-0">{countOf(messages, MESSAGES)}</b>
        </p>
      ))}
      {newInvitations > 0 && (
        <p className="text-sm">
          يُخصم من رصيدك لمن لم تُرسل دعوتهم بعد: {countOf(newInvitations, INVITATIONS)}.
        </p>
      )}
      <AddressWarning />
      <QuotaNotice {...bill} onLeave={onLeave} />
      {held > 0 && (
        <Notice
          tone="caution"
          title={`بانتظار استئناف الإرسال: ${countOf(held, MESSAGES)}`}
          action={toSending}
        />
      )}
      {staying > 0 && (
        <Notice title={`تبقى في قائمتك: ${countOf(staying, MESSAGES)}`} action={toList}>
          {to === "plan" &&
            "يبقى لك ما فتحت محادثته، ورسائل من دعوتهم بنفسك، وإشعارات التعديل بعد الخامس، وما لا يتسع له رقم الآن."}
        </Notice>
      )}
      {ways.length === 0 && staying === 0 && (
        <Notice title="لا رسائل تنتظر لتُنقل" action={toSending}>
          ما خرج من الرسائل لا يُنقل، حتى لا يصل مرتين.
        </Notice>
      )}
      {text && (
        <WhatsAppChat>
          <WhatsAppBubble text={text} />
        </WhatsAppChat>
      )}
      {ways.length > 0 && (
        <Button
          busy={move.isPending}
          disabled={shortfallOf(bill) > 0}
          onClick={() => move.mutate({ eventId: event.id, to, guestIds })}
        >
          {WORDS[to].confirm}
        </Button>
      )}
    </>
  );
}
