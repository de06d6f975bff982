import { and, eq } from "drizzle-orm";
import { findSmsGateway } from "#server/messaging/channels/sms/account";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { smsReaches } from "#shared/messaging/sms/rules";
import type { Way } from "#shared/messaging/ways";
import { numbers } from "#shared/schema/numbers";
import { pauseOf } from "../pacing/number-capacity.ts";
import { ownedBy } from "../pacing/number-records.ts";
import { channelSettings } from "./channel-settings.ts";
import { fromRiyals, spentToday } from "./spending.ts";
import { platformWayOf } from "./way-of.ts";

/** The ways by which a sign-in code or a notice could leave now, for `phone` if it is given. */
export async function platformWays(ctx: Context, phone?: string): Promise<Way[]> {
  const senders = await ctx.db
    .select()
    .from(numbers)
    .where(and(ownedBy(null), eq(numbers.forSystem, true)));
  const gateway = await findSmsGateway(ctx);
  if (gateway && (!phone || smsReaches(gateway.account, phone))) senders.push(gateway.number);
  return senders
    .filter((number) => number.status === "connected" && !pauseOf(number, ctx.clock.now()))
    .map(platformWayOf);
}

/**
 * Whether a short message that keeps to the spending ceiling could leave for this phone now. It is
 * checked again as it leaves, since others spend meanwhile.
 */
export async function canSendWithinCeiling(ctx: Context, phone: string): Promise<boolean> {
  const { dailyCeiling, officialPrice, smsPartPrice } = await readSetting(ctx, channelSettings);
  const left = fromRiyals(dailyCeiling ?? Infinity) - (await spentToday(ctx));
  const prices: Record<Way, number> = { own: 0, official: officialPrice, sms: smsPartPrice };
  const ways = await platformWays(ctx, phone);
  return ways.some((way) => fromRiyals(prices[way]) <= Math.max(0, left));
}
