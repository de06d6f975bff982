import { and, eq, gt, sql } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { lockBalance, remaining } from "#server/ledger/quota/balance";
import { optedOutPhones } from "#server/messaging/outbox/messages/opt-outs";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import {
  answerWithInvitation,
  lockInvitation,
} from "#server/wedding/campaigns/invitations/answer-with-invitation";
import { paidPhones } from "#server/wedding/campaigns/invitations/paid-phones";
import { sendInvitations } from "#server/wedding/campaigns/invitations/send-invitations";
import type { EventAccess } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { PHONE_MATES } from "#server/wedding/guests/shared-phones";
import { HOUR, later } from "#shared/basics/dates";
import { type Guest, guests } from "#shared/schema/guests";
import { type LinkRequest, linkRequests } from "#shared/schema/open-link";
import { missingDetails, phaseOf } from "#shared/wedding/event-rules";
import { type LinkObstacle, OPEN_LINK_LIMITS } from "#shared/wedding/open-link";
import { answeringNumbers } from "./answering-numbers.ts";
import { hasAllowanceFor } from "./has-allowance.ts";

/** Meta allows free text for 24 hours, and an answer may wait one of them in the queue. */
const ANSWER_WINDOW_MS = 22 * HOUR;

/** A request's guest, the first on its phone: a condition for joining the two tables. */
export const GUEST_OF_REQUEST = and(
  eq(guests.eventId, linkRequests.eventId),
  eq(guests.phone, linkRequests.phone),
  sql`not exists (select from ${PHONE_MATES}
    and (mate.reserve, mate.position) < (guests.reserve, guests.position))`,
);

export const IS_WAITING = eq(linkRequests.status, "waiting");

/** False for an event that is off or over, and while its host is suspended. */
export async function takesRequests(ctx: Context, { event }: EventAccess): Promise<boolean> {
  if (["cancelled", "finished"].includes(phaseOf(event, ctx.clock.now()))) return false;
  return !(await getAccount(ctx, event.hostId)).suspension;
}

export async function findListed(
  ctx: Context,
  { visibleGuests }: EventAccess,
  phone: string,
): Promise<Guest | undefined> {
  const [guest] = await ctx.db
    .select()
    .from(guests)
    .where(and(visibleGuests, eq(guests.phone, phone)))
    // On a shared phone, the one whose invitation has yet to leave, or else stands.
    .orderBy(
      sql`${guests.delivery} in ('queued', 'sending') is not true`,
      sql`coalesce(${guests.delivery} in ('failed', 'cancelled'), true)`,
      guests.reserve,
      guests.position,
    );
  return guest;
}

async function isOverHourlyLimit(tx: Context, eventId: string): Promise<boolean> {
  const recent = gt(linkRequests.answeredAt, later(tx.clock.now(), -HOUR));
  const answered = await tx.db.$count(linkRequests, and(eq(linkRequests.eventId, eventId), recent));
  return answered >= OPEN_LINK_LIMITS.answersAnHour;
}

/**
 * Sends the invitation that a request asks for, or says why it must go on waiting. The caller holds
 * the event's row. An invitation that is known to have left is repeated only when the guest's
 * message has just come: a request that had to wait was overtaken by it.
 */
export async function answerRequest(
  tx: Context,
  access: EventAccess,
  request: LinkRequest,
  cause: "message" | "host" | "job",
): Promise<LinkObstacle | null> {
  const { event, payerId, senderId } = access;
  const guest = await findListed(tx, access, request.phone);
  if (!guest) return "not_listed";
  if (guest.reserve) return "reserve";
  if ((await optedOutPhones(tx, senderId, guest.inviterId ?? senderId)).has(guest.phone))
    return "opted_out";
  const theirs = await readGuestEvent(tx, event, guest.sectionId);
  if (missingDetails(theirs).length > 0) return "incomplete";
  if (cause !== "host" && (await isOverHourlyLimit(tx, event.id))) return "busy";

  const existing = await lockInvitation(tx, guest);
  // It is leaving at this moment, and may yet come back to the queue.
  if (existing?.status === "sending") return "busy";
  const costs = !existing && !(await paidPhones(tx, event.id)).has(guest.phone);
  if (costs && remaining(await lockBalance(tx, payerId)) === 0) return "no_quota";
  if (costs && !(await hasAllowanceFor(tx, event, guest))) return "no_allowance";

  const now = tx.clock.now();
  const inWindow = later(request.askedAt, ANSWER_WINDOW_MS) > now;
  const numbers = inWindow ? await answeringNumbers(tx, access) : [];
  const number = numbers.find(({ id }) => id === request.numberId);
  const hasLeft = existing && existing.status !== "queued" && existing.status !== "unknown";
  if (number && (cause === "message" || !hasLeft)) {
    await answerWithInvitation(tx, access, { guest, existing, number });
  } else if (!existing) {
    await sendInvitations(tx, guest.inviterId ?? event.hostId, event.id, {
      guestIds: [guest.id],
      via: "auto",
    });
  }
  await tx.db
    .update(linkRequests)
    .set({ status: "answered", answeredAt: now })
    .where(eq(linkRequests.id, request.id));
  announce(tx, event.hostId, "replies");
  return null;
}
