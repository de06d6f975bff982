import { and, eq } from "drizzle-orm";
import { findSmsGateway } from "#server/messaging/channels/sms/account";
import type { Context } from "#server/platform/context";
import { smsReaches } from "#shared/messaging/sms/rules";
import type { Way } from "#shared/messaging/ways";
import { numbers } from "#shared/schema/numbers";
import { pauseOf } from "../pacing/number-capacity.ts";
import { ownedBy } from "../pacing/number-records.ts";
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
