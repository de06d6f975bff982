import { platformWays } from "#server/messaging/outbox/ways/platform-ways";
import type { Context } from "#server/platform/context";

/** Whether a sign-in code queued now would leave, by WhatsApp or by SMS, for `phone` if it is given. */
export async function hasSystemNumber(ctx: Context, phone?: string): Promise<boolean> {
  return (await platformWays(ctx, phone)).length > 0;
}
