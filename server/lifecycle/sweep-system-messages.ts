import { and, isNull, lt, notInArray } from "drizzle-orm";
import { DAY, later } from "../../shared/dates.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { HOURLY, type Job } from "../platform/jobs.ts";

/** Longer than the span of any notice that is keyed to go once: its row is what remembers it. */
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
