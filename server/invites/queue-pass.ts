import { and, eq, inArray, or, type SQL, sql } from "drizzle-orm";
import { addressee } from "../../shared/card-layout.ts";
import { formatDate } from "../../shared/dates.ts";
import { SENT_STATUSES } from "../../shared/domain.ts";
import { type Message, outbox } from "../../shared/schema/outbox.ts";
import { inviteUrl } from "../guests/view-guest.ts";
import { moveMessages } from "../outbox/move-messages.ts";
import { type Draft, queueMessages } from "../outbox/queue-messages.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import type { Invite } from "./find-invite.ts";

interface PassOptions {
  /** The guest asked for it, so it goes even if they have had it before. */
  onRequest?: boolean;
  /** The number that the guest is talking to. */
  numberId?: string;
}

type Earlier = Pick<Message, "kind" | "status" | "byHand" | "phone">;

export const EARLIER = {
  kind: outbox.kind,
  status: outbox.status,
  byHand: outbox.byHand,
  phone: outbox.phone,
};

export const BEARS_ON_PASS = or(
  eq(outbox.kind, "pass"),
  and(eq(outbox.kind, "invitation"), inArray(outbox.status, SENT_STATUSES)),
);

export const earlierMessages = prepared((db) =>
  db
    .select(EARLIER)
    .from(outbox)
    .where(and(eq(outbox.guestId, sql.placeholder("guestId")), BEARS_ON_PASS))
    .prepare("messages_before_pass"),
);

/** Queues the pass of a guest who has accepted an event with QR entry, and says whether it did. */
export async function queuePass(
  ctx: Context,
  invite: Invite,
  { onRequest = false, numberId }: PassOptions = {},
): Promise<boolean> {
  const { event, guest } = invite;
  if (!event.qrEntry || guest.rsvp !== "accepted") return false;
  // One that is still waiting gives way, or the guest would get both.
  if (onRequest) await withdrawPasses(ctx, eq(outbox.guestId, guest.id));
  const earlier = await earlierMessages(ctx.db).execute({ guestId: guest.id });
  const onceKey = firstPassKey(guest, earlier);
  if (!onceKey && !onRequest) return false;
  const draft = { ...passDraft(ctx, invite), onceKey, numberId };
  return (await queueMessages(ctx, event.hostId, [draft])).length > 0;
}

/** Cancels those of these passes that have not left yet. */
export async function withdrawPasses(ctx: Context, whose: SQL): Promise<void> {
  const which = sql`${whose} and ${outbox.kind} = 'pass'`;
  await moveMessages(ctx, which, { status: "cancelled", reason: "withdrawn" });
}

/**
 * The key of the one pass that a guest gets unasked, or nothing when none is due. A withdrawn pass
 * never left, so it does not count. A guest invited only by hand has no chat with any number of
 * ours, and takes the pass from their page.
 */
export function firstPassKey(guest: Invite["guest"], earlier: Earlier[]): string | undefined {
  const passes = earlier.filter(({ kind }) => kind === "pass");
  const invitations = earlier.filter(({ kind }) => kind === "invitation");
  const has = passes.some(({ status, phone }) => status !== "cancelled" && phone === guest.phone);
  const byHand = invitations.length > 0 && invitations.every((message) => message.byHand);
  return has || byHand ? undefined : `pass:${guest.id}:${passes.length}`;
}

/** Seats and table are in the picture alone, which is drawn as it leaves and so is never stale. */
export function passDraft(ctx: Context, { event, guest }: Invite): Draft {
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
