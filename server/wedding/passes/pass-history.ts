import { and, eq, inArray, or, type SQL, sql } from "drizzle-orm";
import {
  ADDRESSEE,
  isFor,
  isForAnyOf,
  SHARING,
} from "#server/messaging/outbox/messages/addressees";
import { OPTED_OUT } from "#server/messaging/outbox/messages/opt-outs";
import { PAYER } from "#server/messaging/outbox/messages/payer";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import type { Database } from "#server/platform/database";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { Guest } from "#shared/schema/guests";
import { type Message, outbox, sharedMessages } from "#shared/schema/outbox";

export interface PastMessage
  extends Pick<Message, "id" | "guestId" | "kind" | "status" | "byHand" | "phone"> {
  /** The seats on a pass. Null for one from a release that did not keep them. */
  seats: number | null;
  /** Its phone has opted out, or its host is suspended. */
  blocked: boolean;
}

function selectHistory(db: Database, whose: SQL) {
  const { id, kind, status, byHand, phone } = outbox;
  const seats = sql<number | null>`(outbox.fields ->> 'seats')::int`;
  const blocked = sql<boolean>`${OPTED_OUT} or exists (select from accounts
    where accounts.id = ${PAYER} and accounts.suspension is not null)`;
  const paidInvitation = and(
    eq(kind, "invitation"),
    inArray(status, ["sending", "unknown", ...SENT_STATUSES]),
  );
  return db
    .select({ id, guestId: ADDRESSEE, kind, status, byHand, phone, seats, blocked })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .where(and(whose, or(eq(kind, "pass"), paidInvitation)))
    .orderBy(outbox.position);
}

const historyOfOne = batchedSelect(
  "messages_before_pass",
  { guestId: outbox.guestId },
  (db, { guestId }) => selectHistory(db, isFor(guestId)),
);

/**
 * By guest and oldest first: their passes, and the invitations that may have reached them. Every
 * answer asks for one guest's, so that is batched.
 */
export async function passHistory(
  ctx: Context,
  guests: Guest[],
): Promise<Map<string | null, PastMessage[]>> {
  const ids = guests.map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const messages = await (ids.length === 1
    ? historyOfOne(ctx.db, { guestId: ids[0] })
    : selectHistory(ctx.db, isForAnyOf(ids)));
  return Map.groupBy(messages, ({ guestId }) => guestId);
}
