import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { sharedRead } from "#server/platform/shared-read";
import { DEFAULT_ZONE } from "#shared/basics/dates";
import { events } from "#shared/schema/events";
import { isQuiet, type Limits, limitsInForce } from "../pacing/limits.ts";
import { capacityOf, isPaced, type NumberRecord, pauseOf } from "../pacing/number-capacity.ts";
import { readNumber } from "../pacing/number-records.ts";
import { FIRST_BULK, FIRST_CAPPED, PRIORITIES } from "../pacing/priorities.ts";
import type { ClaimFilter } from "./reserve-message.ts";
import { readWaitingHosts, type WaitingHost } from "./take-turns.ts";

/** What decides which messages a number may send. It is reloaded on a change, not per message. */
export interface SenderState extends NumberRecord {
  limits: Limits;
  zones: string[];
  /** Empty unless the number is shared. */
  waitingHosts: WaitingHost[];
}

const zonesOfHosts = prepared((db) =>
  db
    .selectDistinct({ zone: events.zone })
    .from(events)
    .where(sql`${events.hostId} = any(${sql.placeholder("hostIds")})`)
    .prepare("zones_of_hosts"),
);

export async function readSenderState(
  ctx: Context,
  numberId: string,
): Promise<SenderState | undefined> {
  const [record, limits] = await Promise.all([readNumber(ctx, numberId), limitsInForce(ctx)]);
  if (!record) return undefined;
  const { hostId, openToHosts } = record.number;
  const waitingHosts = !hostId && openToHosts ? await readWaitingHosts(ctx, numberId) : [];
  const hostIds = hostId ? [hostId] : waitingHosts.map(({ id }) => id);
  const zones = await sharedRead(ctx, (db) => zonesOfHosts(db).execute({ hostIds }));
  return {
    ...record,
    limits,
    waitingHosts,
    zones: [DEFAULT_ZONE, ...zones.map(({ zone }) => zone)],
  };
}

/** How long the number's gap still has to run. */
export function gapLeftMs({ number, history, limits }: SenderState, now: Date): number {
  if (!isPaced(number) || !history?.nextBulkAt) return 0;
  const left = history.nextBulkAt.getTime() - now.getTime();
  // A gap begun under longer limits, or before the clock was set back, no longer counts.
  return left > limits.maxGapSeconds * 1000 ? 0 : Math.max(0, left);
}

export function claimFilterOf(state: SenderState, now: Date): ClaimFilter {
  const { number, limits, zones } = state;
  const pause = pauseOf(number, now);
  const { bulkLeft, invitationsLeft } = capacityOf(state, limits, now);
  const inGap = gapLeftMs(state, now) > 0;

  function allows(priority: number): boolean {
    if (pause === "account" || pause === "failures") return false;
    // WhatsApp restricts new chats only, so guests who have been written to are still answered.
    if (pause) return priority === PRIORITIES.answer;
    if (priority < FIRST_BULK) return true;
    if (inGap) return false;
    if (priority < FIRST_CAPPED) return true;
    return (priority === PRIORITIES.invitation ? invitationsLeft : bulkLeft) > 0;
  }

  return {
    numberId: number.id,
    now,
    priorities: number.status === "connected" ? Object.values(PRIORITIES).filter(allows) : [],
    daytimeZones: zones.filter((zone) => !isQuiet(limits, now, zone)),
    takesNewPhones: !pause,
  };
}
