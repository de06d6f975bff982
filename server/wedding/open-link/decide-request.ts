import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEventOf } from "#server/wedding/events/access-event";
import { requireOpen } from "#server/wedding/events/require-open";
import { addGuest } from "#server/wedding/guests/edit/add-guest";
import { setReserve } from "#server/wedding/guests/edit/reserves";
import type { Acceptance, Newcomer } from "#shared/routes/open-link";
import { linkRequests } from "#shared/schema/open-link";
import { answerRequest, findListed, IS_WAITING } from "./answer-request.ts";

const LOCKED = { lock: true, missing: "لم نجد هذا الطلب." };

/**
 * Adds the person to the list, unless they are on it, and sends their invitation. They stay on the
 * list if it cannot go yet. A second press sends nothing more.
 */
export function acceptLinkRequest(
  ctx: Context,
  actorId: string,
  requestId: string,
  details: Newcomer,
): Promise<Acceptance> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEventOf(tx, actorId, linkRequests, requestId, LOCKED);
    requireOpen(tx, access.event);
    const own = eq(linkRequests.id, requestId);
    const request = found(await tx.db.select().from(linkRequests).where(own), LOCKED.missing);
    const { eventId, phone } = request;
    const listed = await findListed(tx, access, phone);
    if (listed && request.status === "answered") return { guestId: listed.id, obstacle: null };

    const guest = listed ?? (await addGuest(tx, actorId, eventId, { ...details, phone }));
    if (guest.reserve) await setReserve(tx, access, [guest.id], false);
    await tx.db.update(linkRequests).set({ status: "waiting" }).where(own);
    return { guestId: guest.id, obstacle: await answerRequest(tx, access, request, "host") };
  });
}

/** They are not shown again, however often they write, unless they are on the list by then. */
export function ignoreLinkRequest(ctx: Context, actorId: string, requestId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEventOf(tx, actorId, linkRequests, requestId, LOCKED);
    await tx.db
      .update(linkRequests)
      .set({ status: "ignored" })
      .where(and(eq(linkRequests.id, requestId), IS_WAITING));
    announce(tx, event.hostId, "replies");
  });
}
