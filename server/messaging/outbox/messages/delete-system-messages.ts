import { and, eq, isNull, lt, notInArray } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { HOURLY, type Job } from "#server/platform/jobs";
import { DAY, later } from "#shared/basics/dates";
import { outbox } from "#shared/schema/outbox";

/** Deleting a row frees its `onceKey`, so this must outlast the period of every once-only notice. */
const KEPT_FOR = 14 * DAY;

/** The platform's own messages hold people's phones and belong to no account that would erase them. */
export const sweepSystemMessages: Job = {
  name: "messages.sweep",
  schedule: HOURLY,
  run: (ctx) =>
    ctx.db
      .delete(outbox)
      .where(
        and(
          isNull(outbox.hostId),
          notInArray(outbox.status, ["queued", "sending"]),
          lt(outbox.createdAt, later(ctx.clock.now(), -KEPT_FOR)),
        ),
      ),
};

export async function deleteSystemMessagesTo(ctx: Context, phone: string): Promise<void> {
  await ctx.db.delete(outbox).where(and(isNull(outbox.hostId), eq(outbox.phone, phone)));
}
