import type { MessageStatus } from "@shared/basics/domain.ts";
import { countOf, PEOPLE, SEATS } from "@shared/basics/plural.ts";
import type { ListedGuest } from "@shared/routes/guests/guests.ts";
import { DELIVERY_LABELS, describeReason, RSVP_LABELS } from "@shared/wedding/guest-labels.ts";
import {
  Ban,
  BellOff,
  Check,
  CheckCheck,
  CircleAlert,
  CircleHelp,
  Clock,
  DoorOpen,
  Link2,
  Link2Off,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { WAY_LOOKS } from "@/features/campaigns/plan/way-looks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import type { Tone } from "@/ui/tone.ts";

/** WhatsApp's own ticks, which every host already knows. */
const TICKS: Record<MessageStatus, { icon: LucideIcon; tone?: Tone }> = {
  queued: { icon: Clock },
  sending: { icon: Clock },
  unknown: { icon: CircleHelp, tone: "caution" },
  sent: { icon: Check },
  delivered: { icon: CheckCheck },
  read: { icon: CheckCheck, tone: "brand" },
  failed: { icon: CircleAlert, tone: "danger" },
  cancelled: { icon: Ban },
};

/** How far a guest has come: invited, answered, arrived. Nothing shows until one of them happens. */
export function GuestProgress({ guest }: { guest: ListedGuest }): ReactNode {
  const { delivery, rsvp, arrivedSeats, optedOut } = guest;
  const reason =
    guest.deliveryReason === "opted_out" && optedOut ? "" : describeReason(guest.deliveryReason);
  // A way is worded for the guest's inviter («من رقمك»), so the host is not shown a co-host's.
  const isInviter = !!useEvent().cohost || !guest.inviterName;
  const way = isInviter && delivery && guest.via && WAY_LOOKS[guest.via];
  const isInvited = delivery !== null && delivery !== "failed" && delivery !== "cancelled";
  const isPaidUninvited = guest.linkWorks && guest.linkPayment !== "exempt" && !isInvited;
  // On a new list every link is closed, which needs no badge.
  const isClosed = !guest.linkWorks && (delivery !== null || rsvp === "accepted");
  return (
    <div className="mt-2 flex flex-wrap items-center gap-1.5 empty:hidden">
      {guest.reserve && <Badge tone="caution">احتياط</Badge>}
      {delivery && <Badge {...TICKS[delivery]}>{DELIVERY_LABELS[delivery]}</Badge>}
      {isPaidUninvited && (
        <Badge tone="good" icon={Link2}>
          الرابط مفعّل
        </Badge>
      )}
      {isClosed && <Badge icon={Link2Off}>الرابط غير مفعّل</Badge>}
      {way && <Badge icon={way.icon}>{way.name}</Badge>}
      {reason && <span className="text-danger text-xs">{reason}</span>}
      {optedOut && (
        <Badge tone="caution" icon={BellOff}>
          الرسائل موقوفة بطلبهم
        </Badge>
      )}
      {rsvp === "accepted" && (
        <Badge tone="good">
          {RSVP_LABELS.accepted}: {countOf(guest.acceptedSeats, SEATS)}
        </Badge>
      )}
      {rsvp === "declined" && <Badge tone="warning">{RSVP_LABELS.declined}</Badge>}
      {arrivedSeats > 0 && (
        <Badge tone="brand" icon={DoorOpen}>
          دخل {countOf(arrivedSeats, PEOPLE)}
        </Badge>
      )}
    </div>
  );
}
