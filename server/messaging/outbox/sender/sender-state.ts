import { eq } from "drizzle-orm";
import { findSmsGateway } from "#server/messaging/channels/sms/account";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { sharedRead } from "#server/platform/shared-read";
import { DEFAULT_ZONE } from "#shared/basics/dates";
import { SMS_COUNTRIES } from "#shared/messaging/sms/rules";
import type { Way } from "#shared/messaging/ways";
import { events } from "#shared/schema/events";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { isQuiet, type Limits, limitsInForce } from "../pacing/limits.ts";
import { capacityOf, isPaced, type NumberRecord, pauseOf } from "../pacing/number-capacity.ts";
import { readNumber } from "../pacing/number-records.ts";
import { FIRST_BULK, FIRST_CAPPED, PRIORITIES } from "../pacing/priorities.ts";
import { type ChannelSettings, channelSettings } from "../ways/channel-settings.ts";
import { platformWayOf, wayOf } from "../ways/way-of.ts";
import type { ClaimFilter } from "./reserve-message.ts";
import { readWaitingQueues, type WaitingQueue } from "./take-turns.ts";

/** What decides which messages a number may send. It is reloaded on a change, not per message. */
export interface SenderState extends NumberRecord {
  limits: Limits;
  settings: ChannelSettings;
  /** The way on which it sends for hosts. Null when they may not use it. */
  way: Way | null;
  phonePatterns: string[];
  zones: string[];
  /** Empty unless the number is shared. */
  waitingQueues: WaitingQueue[];
}

const zonesOfHost = batchedSelect("zones_of_host", { id: events.hostId }, (db, { id }) =>
  db.selectDistinct({ zone: events.zone }).from(events).where(eq(events.hostId, id)),
);

export async function readSenderState(
  ctx: Context,
  numberId: string,
): Promise<SenderState | undefined> {
  const [record, limits, settings] = await Promise.all([
    readNumber(ctx, numberId),
    limitsInForce(ctx),
    readSetting(ctx, channelSettings),
  ]);
  if (!record) return undefined;
  const { hostId } = record.number;
  const way = allowedWayOf(record.number, settings);
  const waitingQueues = !hostId && way ? await readWaitingQueues(ctx, numberId, way) : [];
  const hostIds = hostId ? [hostId] : waitingQueues.map((queue) => queue.hostId);
  const gateway = wayOf(record.number) === "sms" ? await findSmsGateway(ctx) : null;
  const zones = await sharedRead(ctx, (db) =>
    Promise.all(hostIds.map((id) => zonesOfHost(db, { id }))),
  );
  return {
    ...record,
    limits,
    settings,
    way,
    phonePatterns: gateway?.account.countries.map((code) => `${SMS_COUNTRIES[code].prefix}%`) ?? [],
    waitingQueues,
    zones: [...new Set([DEFAULT_ZONE, ...zones.flat().map(({ zone }) => zone)])],
  };
}

function allowedWayOf(number: WhatsAppNumber, settings: ChannelSettings): Way | null {
  const way = wayOf(number);
  return (way === "official" ? number.openToHosts : settings[way]) ? way : null;
}

/** How long the number's gap still has to run. */
export function gapLeftMs({ number, history, limits }: SenderState, now: Date): number {
  if (!isPaced(number) || !history?.nextBulkAt) return 0;
  const left = history.nextBulkAt.getTime() - now.getTime();
  // A gap begun under longer limits, or before the clock was set back, no longer counts.
  return left > limits.maxGapSeconds * 1000 ? 0 : Math.max(0, left);
}

export function claimFilterOf(state: SenderState, now: Date): ClaimFilter {
  const { number, limits, zones, way, phonePatterns } = state;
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
    way,
    platformWay: platformWayOf(number),
    phonePatterns,
  };
}
