import { eq } from "drizzle-orm";
import { setPause } from "#server/messaging/manager/set-pause";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { PauseReason } from "#shared/messaging/numbers";
import { numbers } from "#shared/schema/numbers";
import { wakeSenders } from "../messages/queue-messages.ts";
import { numberPaused } from "../messages/signals.ts";
import { pauseOf } from "../pacing/number-capacity.ts";
import { wakePlanner } from "../ways/channel-settings.ts";

interface Pause {
  reason: PauseReason;
  /** Without it the pause lasts until somebody resumes. */
  until?: Date;
}

/** Stops a number from sending. `numberPaused` is emitted only if it was not paused already. */
export function pauseNumber(ctx: Context, numberId: string, pause: Pause): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const own = eq(numbers.id, numberId);
    const [before] = await tx.db.select().from(numbers).where(own).for("no key update");
    if (!before) return;
    const now = tx.clock.now();
    const paused = pauseOf(before, now) !== null;
    // Ignore an end that has passed, or the number would be refused again at once.
    const until = pause.until && pause.until > now ? pause.until : null;
    if (paused && !until) return;
    const change = { pauseReason: pause.reason, pausedUntil: until };
    await setPause(tx, [numberId], change);
    announce(tx, before.hostId, "numbers");
    wakeSenders(tx, before.hostId);
    wakePlanner(tx);
    if (!paused) await emit(tx, numberPaused, { number: { ...before, ...change }, ...pause });
  });
}
