import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { later, MINUTE, SECOND } from "#shared/basics/dates";
import { type CardConversion, cardConversions } from "#shared/schema/card-conversions";
import { videoRefusal } from "../../video/refusals.ts";

/** Less than the fifteen minutes after which pg-boss gives a job up. */
const TIME_LIMIT = 10 * MINUTE;
const REPORT_EVERY = SECOND;
/** Before this share the speed says little. */
const ESTIMATE_FROM = 0.03;

/** The conversion was cancelled, or another worker has taken it over. */
export class NoLongerWanted extends Error {}

export interface Watch extends Disposable {
  /** Aborted at the time limit, and with `NoLongerWanted`. */
  signal: AbortSignal;
  setProgress(share: number): void;
}

/** Stores a running conversion's progress, which is also how its worker learns that it should stop. */
export function watchConversion(ctx: Context, { id, attempts }: CardConversion): Watch {
  const controller = new AbortController();
  const startedAt = ctx.clock.now();
  let progress = 0;

  async function report(): Promise<void> {
    const elapsed = ctx.clock.now().getTime() - startedAt.getTime();
    if (elapsed > TIME_LIMIT) return controller.abort(videoRefusal("tooSlow"));
    const endsAt = progress < ESTIMATE_FROM ? null : later(startedAt, elapsed / progress);
    const { rowCount } = await ctx.db
      .update(cardConversions)
      .set({ progress, endsAt })
      .where(and(eq(cardConversions.id, id), eq(cardConversions.attempts, attempts)));
    if (!rowCount) controller.abort(new NoLongerWanted());
  }
  const timer = setInterval(
    () => report().catch((error: unknown) => controller.abort(error)),
    REPORT_EVERY,
  );

  return {
    signal: controller.signal,
    setProgress(share) {
      progress = share;
    },
    [Symbol.dispose]: () => clearInterval(timer),
  };
}
