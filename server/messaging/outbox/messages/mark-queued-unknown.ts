import { sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { type Message, outbox } from "#shared/schema/outbox";
import { mostInvitationsSince } from "../pacing/most-invitations-since.ts";
import { moveMessages } from "./move-messages.ts";

const RESTORED = "restored";
/** Further back in its event's queue than the host's numbers could have reached. */
const BEYOND_REACH = "restored_beyond_reach";

/**
 * The message is `unknown` because of a restore. The first release stored no reason, but only a
 * restore makes a message `unknown` that was never handed to a channel.
 */
export const UNKNOWN_BY_RESTORE = sql<boolean>`(${outbox.status} = 'unknown' and
  (${outbox.leftAt} is null or coalesce(${outbox.reason} in ${[RESTORED, BEYOND_REACH]}, false)))`;

/** Counting these among `UNKNOWN_BY_RESTORE` gives how many at most can have left. */
export const WITHIN_REACH = sql<boolean>`${outbox.reason} is distinct from ${BEYOND_REACH}`;

/**
 * What was waiting in a backup may have left since. Showing it as `unknown` lets each host choose
 * to resend, where sending it again could reach a guest twice. Gives how many were marked.
 */
export function markQueuedUnknown(ctx: Context, backedUpAt: Date): Promise<number> {
  const now = ctx.clock.now();
  // What a channel put off may have been released early, or have gone another way.
  const putOff = sql`exists (select from campaigns where campaigns.id = ${outbox.campaignId}
    and coalesce(campaigns.send_at <= ${now}, true))
    and (${outbox.movable} or ${outbox.reason} is not null)`;
  const due = sql`not ${outbox.byHand} and (${outbox.notBefore} <= ${now} or ${putOff})`;
  return inTransaction(ctx, async (tx) => {
    await moveMessages(tx, due, { status: "sending" });
    const marked = await moveMessages(tx, due, { status: "unknown", reason: RESTORED });
    await markBeyondReach(tx, marked, backedUpAt);
    return marked.length;
  });
}

/** Any one of a host's events may have had all of the sending, so each is counted alone. */
async function markBeyondReach(tx: Context, marked: Message[], backedUpAt: Date): Promise<void> {
  // No gap holds back what goes, or may have moved, by the official number or SMS.
  const invitations = marked.filter(
    ({ kind, via, movable }) => kind === "invitation" && (via ?? "own") === "own" && !movable,
  );
  for (const own of Map.groupBy(
    invitations,
    ({ eventId, hostId }) => `${eventId} ${hostId}`,
  ).values()) {
    const hostId = own[0]?.hostId;
    if (!hostId) continue;
    const reach = await mostInvitationsSince(tx, hostId, backedUpAt);
    const ids = own
      .toSorted((a, b) => a.position - b.position)
      .slice(reach)
      .map(({ id }) => id);
    await tx.db.update(outbox).set({ reason: BEYOND_REACH }).where(isAnyOf(outbox.id, ids));
  }
}
