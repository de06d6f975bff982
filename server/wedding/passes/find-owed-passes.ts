import { and, eq, inArray, or, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { type Database, prepared } from "#server/platform/database";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { type Message, outbox } from "#shared/schema/outbox";
import { phaseOf } from "#shared/wedding/event-rules";
import { hasPass } from "./has-pass.ts";

/** What has just happened that may make a pass due. */
export type PassTrigger =
  "guest_asked" | "guest_answered" | "host_answered" | "invitation_sent" | "qr_entry_enabled";

/**
 * The one rule for who is owed a pass. A guest who has accepted an event with QR entry gets one
 * whenever they ask. Unasked they get one only, which `onceKey` makes sure of, and only while the
 * event is neither cancelled nor over.
 */
export async function findOwedPasses(
  ctx: Context,
  event: Event,
  guests: Guest[],
  trigger: PassTrigger,
): Promise<{ guest: Guest; onceKey?: string }[]> {
  const asked = trigger === "guest_asked";
  const open = ["upcoming", "running"].includes(phaseOf(event, ctx.clock.now()));
  if (!open && !asked) return [];

  // Nothing that the host does may bring a pass ahead of the invitation.
  const byHost = trigger === "host_answered" || trigger === "qr_entry_enabled";
  const accepted = guests.filter(
    (guest) => hasPass({ event, guest }) && (!byHost || isSent(guest.delivery)),
  );
  const history = Map.groupBy(await passHistory(ctx, accepted), ({ guestId }) => guestId);
  return accepted
    .map((guest) => ({ guest, onceKey: firstPassKey(guest, history.get(guest.id) ?? []) }))
    .filter(({ onceKey }) => onceKey || asked);
}

export function isSent(status: Message["status"] | null): boolean {
  return SENT_STATUSES.some((sent) => sent === status);
}

type PastMessage = Pick<Message, "guestId" | "kind" | "status" | "byHand" | "phone">;

/**
 * Undefined when the guest has a pass already; a cancelled one never left, so it does not count.
 * Also when they were invited only by hand: they have no chat with our numbers, and use their page.
 */
function firstPassKey(guest: Guest, history: PastMessage[]): string | undefined {
  const passes = history.filter(({ kind }) => kind === "pass");
  const invitations = history.filter(({ kind }) => kind === "invitation");
  const has = passes.some(({ status, phone }) => status !== "cancelled" && phone === guest.phone);
  const byHand = invitations.length > 0 && invitations.every((message) => message.byHand);
  return has || byHand ? undefined : `pass:${guest.id}:${passes.length}`;
}

function selectHistory(db: Database, whose: SQL) {
  const { guestId, kind, status, byHand, phone } = outbox;
  const sentInvitation = and(eq(kind, "invitation"), inArray(status, SENT_STATUSES));
  return db
    .select({ guestId, kind, status, byHand, phone })
    .from(outbox)
    .where(and(whose, or(eq(kind, "pass"), sentInvitation)));
}

const historyOfOne = prepared((db) =>
  selectHistory(db, eq(outbox.guestId, sql.placeholder("guestId"))).prepare("messages_before_pass"),
);

/** These guests' passes and sent invitations. Every answer asks for one guest's, so that is prepared. */
export async function passHistory(ctx: Context, guests: Guest[]): Promise<PastMessage[]> {
  const ids = guests.map(({ id }) => id);
  if (ids.length > 1) return selectHistory(ctx.db, isAnyOf(outbox.guestId, ids));
  return ids.length === 1 ? historyOfOne(ctx.db).execute({ guestId: ids[0] }) : [];
}
