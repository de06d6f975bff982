import { and, eq, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { outbox, sharedMessages } from "#shared/schema/outbox";
import { copyWayToGuests } from "./move-messages.ts";

/** Makes a campaign's queued messages due now, or moves them to the by-hand list. Gives how many. */
export async function releaseCampaign(
  ctx: Context,
  campaignId: string,
  { byHand = false } = {},
): Promise<number> {
  const { rowCount } = await ctx.db
    .update(outbox)
    .set({ notBefore: ctx.clock.now(), ...(byHand && { byHand, numberId: null }) })
    .where(and(eq(outbox.campaignId, campaignId), eq(outbox.status, "queued")));
  if (byHand) {
    await copyWayToGuests(ctx, sql`${outbox.campaignId} = ${campaignId} and ${outbox.byHand}`);
  }
  return rowCount ?? 0;
}

/** Afterwards their receipts, and replies that quote them, change nothing about the guest. */
export async function detachFromGuest(ctx: Context, ids: string[]): Promise<void> {
  await ctx.db.update(outbox).set({ guestId: null, onceKey: null }).where(isAnyOf(outbox.id, ids));
  await ctx.db.delete(sharedMessages).where(isAnyOf(sharedMessages.messageId, ids));
}

/** Lets another message be queued with this one's `onceKey`. */
export async function freeOnceKey(ctx: Context, id: string): Promise<void> {
  await ctx.db.update(outbox).set({ onceKey: null }).where(eq(outbox.id, id));
}

/** Gives one number the messages of others, sent ones too, so that it keeps their guests. */
export async function transferMessages(
  ctx: Context,
  fromNumberIds: string[],
  numberId: string,
): Promise<void> {
  await ctx.db.update(outbox).set({ numberId }).where(isAnyOf(outbox.numberId, fromNumberIds));
}
