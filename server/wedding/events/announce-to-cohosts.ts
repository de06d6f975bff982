import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { announce } from "#server/platform/live";
import type { LiveTopic } from "#shared/basics/domain";
import { cohosts } from "#shared/schema/cohosts";
import type { Guest } from "#shared/schema/guests";

/** For a change to the event itself. The host is told with `announce`. */
export async function announceToCohosts(
  ctx: Context,
  eventId: string,
  ...topics: LiveTopic[]
): Promise<void> {
  const rows = await ctx.db
    .select({ accountId: cohosts.accountId })
    .from(cohosts)
    .where(eq(cohosts.eventId, eventId));
  for (const { accountId } of rows) if (accountId) announce(ctx, accountId, ...topics);
}

/** For a change to one guest, of which no other co-host hears. */
export function announceToInviter(
  ctx: Context,
  { inviterId }: Pick<Guest, "inviterId">,
  ...topics: LiveTopic[]
): void {
  if (inviterId) announce(ctx, inviterId, ...topics);
}
