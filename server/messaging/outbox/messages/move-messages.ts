import { and, eq, getTableColumns, inArray, type SQL, sql } from "drizzle-orm";
import { type Arguments, batched, type Types } from "#server/platform/batched/batched";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { inReportedPieces } from "#server/platform/pieces";
import { emitAtOnce } from "#server/platform/signals";
import type { MessageStatus } from "#shared/basics/domain";
import { guests } from "#shared/schema/guests";
import { type Message, outbox, sharedMessages } from "#shared/schema/outbox";
import { returnCosts } from "../ways/spending.ts";
import { hasCapability } from "../ways/way-of.ts";
import { ADDRESSEE, SHARING } from "./addressees.ts";
import { lockForRevision } from "./lock-messages.ts";
import { payerOf } from "./payer.ts";
import { settleCharges } from "./settle-charges.ts";
import { messagesMoved } from "./signals.ts";

// Each guest's row holds a copy of their invitation's id, status and way. For speed this file keeps that
// copy itself, and is the only one outside `guests/` that writes the table.

/** Where each status can be reached from. Anything else is late or repeated, and is ignored. */
const COMES_FROM: Record<MessageStatus, MessageStatus[]> = {
  // Only when the channel is certain that the message did not leave, or as it changes its way.
  queued: ["queued", "sending"],
  sending: ["queued"],
  unknown: ["sending"],
  // From `queued` when the host sent it by hand.
  sent: ["queued", "sending", "unknown"],
  delivered: ["sending", "unknown", "sent"],
  read: ["sending", "unknown", "sent", "delivered"],
  failed: ["queued", "sending", "unknown", "sent"],
  cancelled: ["queued"],
};

/** A provider's report that it dropped a message, or the host's undo, also brings these back. */
const RECALLED_FROM: MessageStatus[] = [...COMES_FROM.queued, "unknown", "sent"];

type Change = Pick<Message, "status"> &
  Partial<Pick<Message, "reason" | "numberId" | "leftAt" | "notBefore" | "wireId" | "setbacks">> &
  Partial<Pick<Message, "via" | "byHand" | "movable" | "reachBy" | "ruledOut" | "movedBecause">>;

const IS_THEIR_INVITATION = and(eq(guests.id, ADDRESSEE), eq(guests.invitationId, outbox.id));

function movable(which: SQL, from: MessageStatus[]): SQL | undefined {
  return and(sql`(${which})`, inArray(outbox.status, from));
}

/** A provider may accept a code and then fail to deliver it, so it is kept for another channel. */
const KEPT_UNTIL_DELIVERED = sql`case when ${outbox.sealed} is not null and ${outbox.movable}
  and exists (select from numbers sender
    where sender.id = ${outbox.numberId} and ${hasCapability("sender", "isWhatsApp")}
      and not ${hasCapability("sender", "needsLinking")})
  then ${outbox.sealed} end`;

function secretWipe(status: MessageStatus): { sealed?: null | SQL } {
  if (status === "sent") return { sealed: KEPT_UNTIL_DELIVERED };
  return status === "queued" || status === "sending" ? {} : { sealed: null };
}

async function announceMoves(tx: Context, messages: Message[]): Promise<Message[]> {
  for (const { hostId, payerId, allowanceOf, kind, status } of messages) {
    for (const accountId of payerId ? [hostId, payerId] : [hostId]) {
      announce(tx, accountId, "messages");
      if (kind === "invitation") announce(tx, accountId, "guests");
    }
    const isRefunded = status === "failed" || status === "cancelled";
    if (allowanceOf && isRefunded) announce(tx, hostId, "events");
  }
  if (messages.length > 0) await emitAtOnce(tx, messagesMoved, { messages });
  return messages;
}

/**
 * The one way a message changes status. It keeps each guest's `delivery` in step, refunds an
 * invitation that will never arrive, and gives the messages that did move. It is private to the
 * outbox: other features call a named operation, such as `cancelForGuests`.
 */
export function moveMessages(ctx: Context, which: SQL, change: Change): Promise<Message[]> {
  return move(ctx, which, change, COMES_FROM[change.status]);
}

/** `moveMessages` for as many as a whole guest list. It gives back only who they are and who sends them. */
export function moveManyMessages(
  ctx: Context,
  which: SQL,
  change: Change & { status: "queued" | "cancelled" },
): Promise<Pick<Message, "id" | "hostId">[]> {
  const { status } = change;
  return inTransaction(ctx, async (tx) => {
    if (status === "queued") await lockForRevision(tx, which, status);
    // All are locked before a refund locks the account. Those of one phone can share a charge, so
    // they are kept next to each other.
    const chosen = await tx.db
      .select({ id: outbox.id })
      .from(outbox)
      .where(movable(which, COMES_FROM[status]))
      .orderBy(outbox.phone, outbox.position)
      .for("no key update");
    const moved: Pick<Message, "id" | "hostId">[] = [];
    const step = status === "cancelled" ? "stopping" : "moving";
    for await (const piece of inReportedPieces(tx, step, chosen)) {
      const messages = await moveMessages(tx, isAnyOf(outbox.id, idsOf(piece)), change);
      moved.push(...messages.map(({ id, hostId }) => ({ id, hostId })));
    }
    return moved;
  });
}

/** Queues messages again even after they have left. Only for those that certainly did not arrive. */
export function recallMessages(
  ctx: Context,
  which: SQL,
  change: Change & { status: "queued" },
): Promise<Message[]> {
  return move(ctx, which, change, RECALLED_FROM);
}

function move(ctx: Context, which: SQL, change: Change, from: MessageStatus[]): Promise<Message[]> {
  const { status } = change;
  return inTransaction(ctx, async (tx) => {
    const didNotArrive = status === "failed" || status === "queued";
    if (didNotArrive) {
      await lockForRevision(tx, which, status);
      await returnCosts(tx, movable(which, from));
    }
    const messages = await tx.db
      .update(outbox)
      .set({ ...change, ...secretWipe(status), ...(didNotArrive && { cost: null }) })
      .where(movable(which, from))
      .returning();
    const invitations = messages.filter((message) => message.kind === "invitation");
    for (const [payerId, own] of Map.groupBy(invitations, payerOf)) {
      if (!payerId) continue;
      const ids = own.map((message) => message.id);
      if (status === "failed" || status === "cancelled") await settleCharges(tx, payerId, own);
      await tx.db
        .update(guests)
        .set({ delivery: status, via: change.byHand ? "hand" : (change.via ?? undefined) })
        .from(outbox)
        .leftJoin(sharedMessages, SHARING)
        .where(and(isAnyOf(outbox.id, ids), IS_THEIR_INVITATION));
    }
    return announceMoves(tx, messages);
  });
}

const WAY_OF_MESSAGE = sql`case when ${outbox.byHand} then 'hand' else ${outbox.via} end`;

/** Call it after changing `byHand` or `via` of the messages that `which` picks. */
export async function copyWayToGuests(tx: Context, which: SQL): Promise<void> {
  await tx.db
    .update(guests)
    .set({ via: WAY_OF_MESSAGE })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .where(and(which, IS_THEIR_INVITATION));
}

export async function markGuestsQueued(tx: Context, invitationIds: string[]): Promise<void> {
  await tx.db
    .update(guests)
    .set({ invitationId: outbox.id, delivery: "queued", via: WAY_OF_MESSAGE })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .where(and(isAnyOf(outbox.id, invitationIds), eq(guests.id, ADDRESSEE)));
}

interface Step {
  which: SQL;
  change?: { leftAt: SQL; cost: SQL };
  /** The guest's way from now on. */
  way?: SQL;
}

/**
 * `moveMessages` for the steps that every message takes, none of which refunds. Those that arrive
 * together are one statement, so calls for one message must take turns.
 */
export function prepareMove<Of extends Types>(
  status: "sending" | "sent" | "delivered" | "read",
  types: Of,
  describe: (args: Record<keyof Of, SQL>) => Step,
): (ctx: Context, args: Arguments<Of>) => Promise<Message[]> {
  const statement = batched<Of, Message>(`move_to_${status}`, types, (db, calls) => {
    const { which, change, way = sql`null::text` } = describe(calls.args);
    const fields = getTableColumns(outbox);
    const update = db
      .update(outbox)
      .set({ status, ...change, ...secretWipe(status), reason: null })
      .from(calls.table)
      .where(movable(which, COMES_FROM[status]));
    const text = sql`
      with moved as (
        ${update.getSQL()} returning ${calls.number} as call, ${way} as new_way, outbox.*
      ), mirrored as (
        update guests set delivery = moved.status, via = coalesce(moved.new_way, guests.via)
        from moved left join shared_messages on shared_messages.message_id = moved.id
        where guests.id = coalesce(shared_messages.guest_id, moved.guest_id)
          and guests.invitation_id = moved.id
      )
      select call, ${sql.join(Object.values(fields), sql`, `)} from moved as outbox`;
    return { text, fields };
  });
  return (ctx, args) =>
    inTransaction(ctx, async (tx) => announceMoves(tx, await statement(tx.db, args)));
}
