import { and, eq, inArray, isNull, ne } from "drizzle-orm";
import { NO_PAUSE, setPause } from "#server/messaging/manager/set-pause";
import { transferMessages } from "#server/messaging/outbox/messages/edit-messages";
import { pauseOf } from "#server/messaging/outbox/pacing/number-capacity";
import type { Context } from "#server/platform/context";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { unlinkNumbers } from "./unlink-number.ts";

/**
 * A phone that its owner links afresh takes the place of its earlier links: it keeps their guests
 * and any pause, and they are logged out, since two links would hear every reply twice.
 */
export async function replaceEarlierLinks(ctx: Context, number: WhatsAppNumber): Promise<void> {
  const { id, hostId, phone, channel } = number;
  if (!phone) return;
  const earlier = await ctx.db
    .select()
    .from(numbers)
    .where(
      and(
        hostId ? eq(numbers.hostId, hostId) : isNull(numbers.hostId),
        eq(numbers.phone, phone),
        eq(numbers.channel, channel),
        ne(numbers.id, id),
      ),
    );
  if (earlier.length === 0) return;
  const ids = earlier.map((link) => link.id);
  await unlinkNumbers(ctx, inArray(numbers.id, ids));
  await transferMessages(ctx, ids, id);

  const paused = earlier.find((link) => pauseOf(link, ctx.clock.now()));
  if (!paused) return;
  await setPause(ctx, [id], paused);
  await setPause(ctx, ids, NO_PAUSE);
}
