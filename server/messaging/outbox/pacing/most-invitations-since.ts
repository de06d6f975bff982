import type { Context } from "#server/platform/context";
import { DAY, SECOND } from "#shared/basics/dates";
import { limitsInForce } from "./limits.ts";
import { capacityOf, isPaced } from "./number-capacity.ts";
import { numbersSendingFor } from "./number-records.ts";

/** The most invitations that a host's numbers can have sent by now. Infinity when nothing says. */
export async function mostInvitationsSince(
  ctx: Context,
  hostId: string,
  since: Date,
): Promise<number> {
  const records = await numbersSendingFor(ctx, hostId);
  // A host who had no number may have linked any since.
  if (records.length === 0 || !records.every(({ number }) => isPaced(number))) return Infinity;

  const now = ctx.clock.now();
  const limits = await limitsInForce(ctx);
  if (now <= since) return Infinity;
  const elapsed = now.getTime() - since.getTime();
  const byGaps = Math.floor(elapsed / (limits.minGapSeconds * SECOND)) + 1;
  const daysTouched = Math.ceil(elapsed / DAY) + 1;
  const byNumber = records.map((record) =>
    Math.min(byGaps, capacityOf(record, limits, now).perDay * daysTouched),
  );
  // Each number may also have had one in hand at the start.
  return byNumber.reduce((sum, most) => sum + most + 1, 0);
}
