import { and, eq, type SQL } from "drizzle-orm";
import { ADDRESSEE, SHARING } from "#server/messaging/outbox/messages/addressees";
import {
  giveToHost,
  MAY_GO_BY_HAND,
  takeFromHost,
} from "#server/messaging/outbox/messages/change-way";
import { lockPlanning } from "#server/messaging/outbox/planning/read-situation";
import { wakePlanner } from "#server/messaging/outbox/ways/channel-settings";
import { type Context, inTransaction } from "#server/platform/context";
import { areLinksUnreachable } from "#server/platform/public-address";
import { accessEvent, type EventAccess, ownPart } from "#server/wedding/events/access-event";
import { readMessagesRemaining } from "#server/wedding/events/read-messages-remaining";
import { WAYS } from "#shared/messaging/ways";
import type { GuestMove, GuestMoveReview } from "#shared/routes/campaigns/by-hand";
import { guests } from "#shared/schema/guests";
import { type Message, outbox, sharedMessages } from "#shared/schema/outbox";
import { drafterFor } from "../compose/draft-messages.ts";
import { findInvitees, inAudience, requireListed } from "../invitations/find-invitees.ts";
import { paidPhones } from "../invitations/paid-phones.ts";
import { sendInvitations } from "../invitations/send-invitations.ts";
import { planReturn } from "./plan-return.ts";

/**
 * Gives how many messages moved. Each moves in its own row, so it keeps its one charge. Guests who
 * come to the by-hand list uninvited are invited now: on too little quota nothing moves.
 */
export function moveGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  move: GuestMove,
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true });
    await requireListed(tx, access, move);
    // Either way the room that is left for other plans changes.
    wakePlanner(tx);
    if (move.to === "plan") return returnToPlan(tx, access, move);

    const moved = await giveWaitingToHost(tx, access, move);
    if ((await findInvitees(tx, access, move)).invitees.length === 0) return moved;
    const order = { guestIds: move.guestIds, byHand: true };
    const invited = await sendInvitations(tx, actorId, eventId, order);
    // One of them may have joined a message that waited for someone else on their phone.
    await giveWaitingToHost(tx, access, move);
    return moved + invited;
  });
}

async function giveWaitingToHost(
  tx: Context,
  access: EventAccess,
  move: GuestMove,
): Promise<number> {
  const waiting = await findMessages(tx, access, move, MAY_GO_BY_HAND);
  return giveToHost(
    tx,
    waiting.map(({ id }) => id),
  );
}

async function returnToPlan(tx: Context, access: EventAccess, move: GuestMove): Promise<number> {
  await lockPlanning(tx);
  const returns = await planReturn(tx, ownPart(access), move);
  let moved = 0;
  for (const alike of Map.groupBy(returns, ({ campaign, to }) => `${campaign.id} ${to}`).values()) {
    const [first] = alike;
    if (!first) continue;
    const ids = alike.map(({ message }) => message.id);
    const notBefore = first.campaign.sendAt ?? tx.clock.now();
    moved += await takeFromHost(tx, ids, first.to, { notBefore, reachBy: first.reachBy });
  }
  return moved;
}

export async function reviewGuestMove(
  ctx: Context,
  actorId: string,
  eventId: string,
  move: GuestMove,
): Promise<GuestMoveReview> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  await requireListed(ctx, access, move);
  const circumstances = {
    messagesRemaining: await readMessagesRemaining(ctx, access),
    linksUnreachable: areLinksUnreachable(ctx.config),
  };
  const listed = and(eq(outbox.status, "queued"), eq(outbox.byHand, true));
  const onList = (await findMessages(ctx, access, move, listed)).length;
  if (move.to === "hand") {
    const waiting = await findMessages(ctx, access, move, MAY_GO_BY_HAND);
    const { invitees } = await findInvitees(ctx, access, move);
    const paid = await paidPhones(ctx, eventId);
    const newInvitations = invitees.filter(({ phone }) => !paid.has(phone)).length;
    const messages = waiting.length + invitees.length;
    return {
      ...circumstances,
      ways: messages > 0 ? [{ via: "hand", messages }] : [],
      newInvitations,
      held: waiting.filter(({ held }) => held).length,
      staying: onList,
      text: null,
    };
  }

  const returns = await planReturn(ctx, ownPart(access), move);
  const [first] = returns;
  const draft = await drafterFor(ctx, access.event);
  return {
    ...circumstances,
    ways: WAYS.flatMap((via) => {
      const messages = returns.filter(({ to }) => to === via).length;
      return messages > 0 ? { via, messages } : [];
    }),
    newInvitations: 0,
    held: returns.filter(({ message }) => message.held).length,
    staying: onList - returns.length,
    text: first ? draft(first.campaign, first.guest, false).text : null,
  };
}

function findMessages(
  ctx: Context,
  access: EventAccess,
  move: GuestMove,
  which: SQL | undefined,
): Promise<Pick<Message, "id" | "held">[]> {
  return ctx.db
    .selectDistinct({ id: outbox.id, held: outbox.held })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .innerJoin(guests, eq(guests.id, ADDRESSEE))
    .where(and(eq(outbox.eventId, access.event.id), inAudience(ownPart(access), move), which));
}
