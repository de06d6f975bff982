import { and, count, eq, max, not, sql } from "drizzle-orm";
import { cloudDailyCap } from "#server/messaging/channels/cloud/daily-cap";
import type { Context } from "#server/platform/context";
import { DEFAULT_ZONE } from "#shared/basics/dates";
import type { ChannelKind } from "#shared/basics/domain";
import { outbox } from "#shared/schema/outbox";
import { type DelayCause, estimateFinish } from "./estimate-finish.ts";
import { limitsInForce } from "./limits.ts";
import { capacityOf, isPaced, pauseOf } from "./number-capacity.ts";
import { numbersSendingFor } from "./number-records.ts";
import { hasOwnNumber, WAITING } from "./queue-conditions.ts";

export interface Forecast {
  /** Null when nothing waits, or when no number can send it. */
  lastLeavesAt: Date | null;
  /** The channels of the numbers that would send, paused ones too. */
  channels: ChannelKind[];
  /** How many of the host's invitations are queued already. */
  waiting: number;
  /** Invitations a day over all those numbers, as of `from`. Null for no limit. */
  perDay: number | null;
  /** What delays the end most. */
  limitedBy: DelayCause | "no_number" | "paused" | null;
}

/** When the host's last invitation would leave if `moreInvitations` were added, due at `from`. */
export async function forecast(
  ctx: Context,
  hostId: string,
  moreInvitations: number,
  from?: Date,
  zone: string = DEFAULT_ZONE,
): Promise<Forecast> {
  const now = ctx.clock.now();
  const limits = await limitsInForce(ctx);
  const linked = (await numbersSendingFor(ctx, hostId)).filter(
    ({ number }) => number.status === "connected" || number.status === "connecting",
  );
  const shared = linked.some(({ number }) => number.hostId === null);
  const queues = await readQueues(ctx, hostId, shared);
  const own = queues.find((queue) => queue.hostId === hostId);
  const waiting = own?.count ?? 0;
  const wanted = waiting + moreInvitations;
  const start = new Date(Math.max(+now, +(from ?? now), +(own?.lastDueAt ?? now)));

  const senders = linked.filter(({ number }) => number.pausedUntil || !pauseOf(number, now));
  const hasUnpaced = senders.some(({ number }) => !isPaced(number));
  const providerCap = hasUnpaced ? await cloudDailyCap(ctx) : 0;
  const perDay = senders
    .map((each) => (isPaced(each.number) ? capacityOf(each, limits, start).perDay : providerCap))
    .reduce((sum, each) => sum + each, 0);
  const known = {
    channels: [...new Set(linked.map(({ number }) => number.channel))],
    waiting,
    perDay: Number.isFinite(perDay) ? perDay : null,
  };
  if (senders.length === 0) {
    return { ...known, lastLeavesAt: null, limitedBy: linked.length > 0 ? "paused" : "no_number" };
  }
  if (wanted === 0) return { ...known, lastLeavesAt: null, limitedBy: null };

  // Hosts take turns on a shared number, so each other queue delays this one by at most its length.
  const invitations = queues
    .filter((queue) => queue !== own)
    .reduce((sum, queue) => sum + Math.min(queue.count, wanted), wanted);
  const { at, hindrance } = estimateFinish({
    senders,
    limits,
    providerCap,
    invitations,
    from: start,
    zone,
  });
  const paused = senders.every(({ number }) => pauseOf(number, start));
  return { ...known, lastLeavesAt: at, limitedBy: paused ? "paused" : hindrance };
}

function readQueues(
  ctx: Context,
  hostId: string,
  shared: boolean,
): Promise<{ hostId: string | null; count: number; lastDueAt: Date | null }[]> {
  const whose = shared ? not(hasOwnNumber(sql`outbox.host_id`)) : eq(outbox.hostId, hostId);
  const way = shared ? "official" : "own";
  const queued = sql`coalesce(${outbox.via} = ${way} and (${shared} or ${whose}), false)
    or ${outbox.via} is null and ${whose}`;
  return ctx.db
    .select({ hostId: outbox.hostId, count: count(), lastDueAt: max(outbox.notBefore) })
    .from(outbox)
    .where(and(WAITING, eq(outbox.kind, "invitation"), sql`(${queued})`))
    .groupBy(outbox.hostId);
}
