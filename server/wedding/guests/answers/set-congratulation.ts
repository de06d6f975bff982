import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { announceToInviter } from "#server/wedding/events/announce-to-cohosts";
import { guests } from "#shared/schema/guests";
import type { Invite } from "../find-invite.ts";

/** A guest has one congratulation: a new one replaces it, and empty text removes it. */
export async function setCongratulation(
  ctx: Context,
  { event, guest }: Invite,
  text: string,
): Promise<void> {
  await ctx.db
    .update(guests)
    .set({ congratulation: text, congratulatedAt: text ? ctx.clock.now() : null })
    .where(eq(guests.id, guest.id));
  announce(ctx, event.hostId, "guests");
  announceToInviter(ctx, guest, "guests");
}
