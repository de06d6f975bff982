import type { Draft } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import type { Invite } from "#server/wedding/guests/find-invite";
import { inviteUrl } from "#server/wedding/guests/list/view-guest";
import { formatDate } from "#shared/basics/dates";
import { addressee } from "#shared/wedding/card-layout";
import { fromInviter } from "#shared/wedding/cohosts";
import { venueToCompare } from "#shared/wedding/event-changes";
import { termFields, termLines, termsOf } from "#shared/wedding/house-rules";
import { namesFor } from "#shared/wedding/invitation-words";
import { timeForGuest } from "#shared/wedding/time-words";

/** The text leaves out seats and table: the picture has them, and is drawn at the time of sending. */
export function draftPass(ctx: Context, { event, guest }: Invite): Draft {
  const { language } = guest;
  const terms = termsOf(event, language);
  const name = addressee(guest);
  const link = inviteUrl(ctx, guest);
  const { sender, occasion, venue } = namesFor(fromInviter(event, guest), language);
  const lines =
    language === "ar"
      ? ["🎟 *بطاقة الدخول*", name, occasion, "", "أبرزوا هذا الرمز عند الباب، وحيّاكم الله.", link]
      : ["🎟 *Your entry pass*", name, occasion, "", "Please show this code at the door.", link];
  if (terms.length > 0) lines.push("", ...termLines(terms));
  const details = {
    name,
    sender,
    occasion,
    venue,
    ...venueToCompare(event.venue),
    link,
    date: event.startsAt ? formatDate(event.startsAt, "gregorian", event.zone, language) : "",
    time: timeForGuest(event, language),
    ...termFields(terms),
  };
  // The seats are kept so that the pass can be compared with a later count.
  const fields = { ...details, seats: String(guest.acceptedSeats) };
  return {
    kind: "pass",
    phone: guest.phone,
    language,
    text: lines.join("\n"),
    fields,
    eventId: event.id,
    guestId: guest.id,
    attachment: "pass",
    expiresAt: event.endsAt,
  };
}
