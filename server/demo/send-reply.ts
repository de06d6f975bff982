import { and, desc, eq } from "drizzle-orm";
import { simulateReply } from "#server/messaging/channels/simulator/simulate-reply";
import { IN_SERVICE } from "#server/messaging/outbox/pacing/number-records";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { requireGuestPhone, requirePhone } from "#server/platform/require-phone";
import { numbers } from "#shared/schema/numbers";

/** With `to` the phone writes first. Without it, it answers the number that last wrote to it. */
export async function sendReply(
  ctx: Context,
  { from, to, text }: { from: string; to?: string; text: string },
): Promise<void> {
  const numberId = to ? await numberWithPhone(ctx, requirePhone(to)) : undefined;
  await simulateReply(ctx, { from: requireGuestPhone(from, true), text, numberId });
}

async function numberWithPhone(ctx: Context, phone: string): Promise<string> {
  const linked = await ctx.db
    .select({ id: numbers.id })
    .from(numbers)
    .where(and(eq(numbers.phone, phone), IN_SERVICE))
    .orderBy(desc(numbers.createdAt));
  return found(linked, "لا يوجد في النسخة التجريبية رقم مربوط بهذا الجوال.").id;
}
