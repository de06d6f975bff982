import { addressee } from "../../shared/card-layout.ts";
import { formatDate } from "../../shared/dates.ts";
import type { Invite } from "../guests/find-invite.ts";
import { inviteUrl } from "../guests/view-guest.ts";
import type { Draft } from "../outbox/queue-messages.ts";
import type { Context } from "../platform/context.ts";

/** The text leaves out seats and table: the picture has them, and is drawn at the time of sending. */
export function draftPass(ctx: Context, { event, guest }: Invite): Draft {
  const { language } = guest;
  const when = (style: "gregorian" | "time"): string =>
    event.startsAt ? formatDate(event.startsAt, style, event.zone, language) : "";
  const name = addressee(guest);
  const link = inviteUrl(ctx, guest);
  const { sender, occasion, venue } = event;
  const lines =
    language === "ar"
      ? ["🎟 *بطاقة الدخول*", name, occasion, "", "أبرزوا هذا الرمز عند الباب، وحيّاكم الله.", link]
      : ["🎟 *Your entry pass*", name, occasion, "", "Please show this code at the door.", link];
  return {
    kind: "pass",
    phone: guest.phone,
    language,
    text: lines.join("\n"),
    fields: { name, sender, occasion, venue, link, date: when("gregorian"), time: when("time") },
    eventId: event.id,
    guestId: guest.id,
    attachment: "pass",
    expiresAt: event.endsAt,
  };
}
