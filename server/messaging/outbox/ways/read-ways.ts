import { type OfficialOffer, readOfficialOffer } from "#server/messaging/channels/cloud/offer";
import { findSmsGateway, type SmsGateway } from "#server/messaging/channels/sms/account";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { HOUR, later, MINUTE } from "#shared/basics/dates";
import { CAPABILITIES } from "#shared/messaging/channels";
import { smsReaches } from "#shared/messaging/sms/rules";
import { WAYS, type Way } from "#shared/messaging/ways";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { type Limits, limitsInForce } from "../pacing/limits.ts";
import { type NumberRecord, pauseOf } from "../pacing/number-capacity.ts";
import { readOwnNumbers, readSharedNumbers } from "../pacing/number-records.ts";
import { type ChannelSettings, channelSettings } from "./channel-settings.ts";
import { fromRiyals, spentToday } from "./spending.ts";

/** A restart or a lost connection is no reason to plan again. */
const EXPECTED_BACK_MS = 15 * MINUTE;

/** What could send for one host at the moment of reading. */
export interface Ways {
  hostId: string;
  now: Date;
  settings: ChannelSettings;
  limits: Limits;
  /** Those that the admin lets hosts use, whether or not they work. */
  numbers: Record<Way, NumberRecord[]>;
  offer: OfficialOffer | null;
  gateway: SmsGateway | null;
  /** In thousandths of a riyal. Null when spending has no ceiling. */
  budget: { leftToday: number; perDay: number } | null;
}

/** What decides whether a way can carry a message. */
export type Sendable = Parameters<OfficialOffer["obstacleTo"]>[0] & { phone: string };

export async function readWays(ctx: Context, hostId: string): Promise<Ways> {
  const settings = await readSetting(ctx, channelSettings);
  const own = await readOwnNumbers(ctx, hostId);
  const official = await readSharedNumbers(ctx);
  const gateway = settings.sms ? await findSmsGateway(ctx) : null;
  return {
    hostId,
    now: ctx.clock.now(),
    settings,
    limits: await limitsInForce(ctx),
    numbers: {
      own: settings.own ? own : [],
      official,
      sms: gateway ? [{ number: gateway.number, history: null }] : [],
    },
    offer: official.length > 0 ? await readOfficialOffer(ctx) : null,
    gateway,
    budget: await readBudget(ctx, settings),
  };
}

async function readBudget(
  ctx: Context,
  { dailyCeiling }: ChannelSettings,
): Promise<Ways["budget"]> {
  if (dailyCeiling === null) return null;
  const perDay = fromRiyals(dailyCeiling);
  return { perDay, leftToday: Math.max(0, perDay - (await spentToday(ctx))) };
}

/** The way that a message takes when it was queued with no plan. */
export function unplannedWay({ numbers }: Ways): Way {
  return numbers.own.length === 0 && numbers.official.length > 0 ? "official" : "own";
}

/** The way's numbers that send now, or will again without anybody's help. */
export function sendersOf({ numbers, now }: Ways, way: Way): NumberRecord[] {
  return numbers[way].filter(
    ({ number }) => isInService(number, now) && (number.pausedUntil || !number.pauseReason),
  );
}

function isInService({ status, downSince }: WhatsAppNumber, now: Date): boolean {
  if (status !== "connecting") return status === "connected";
  return later(downSince ?? now, EXPECTED_BACK_MS) > now;
}

/** Gives the ways that can carry a message, their daily limits aside. */
export function waysOpenTo(ways: Ways, message: Sendable): Way[] {
  return WAYS.filter((way) =>
    sendersOf(ways, way).some(({ number }) => carries(ways, number, message)),
  );
}

/** Like `waysOpenTo`, but a way that is paused for over an hour does not count. */
export function waysOpenSoonTo(ways: Ways, message: Sendable): Way[] {
  const soon = later(ways.now, HOUR);
  return WAYS.filter((way) =>
    sendersOf(ways, way).some(
      ({ number }) => !pauseOf(number, soon) && carries(ways, number, message),
    ),
  );
}

function carries({ offer, gateway }: Ways, number: WhatsAppNumber, message: Sendable): boolean {
  const { isWhatsApp, needsTemplates } = CAPABILITIES[number.channel];
  if (!isWhatsApp) return gateway !== null && smsReaches(gateway.account, message.phone);
  return !needsTemplates || (offer !== null && !offer.obstacleTo(message));
}
