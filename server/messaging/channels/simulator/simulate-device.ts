import { eq } from "drizzle-orm";
import type { CloseReason } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { wake } from "#server/platform/live";
import { simulatorDevices } from "#shared/schema/simulator";

/** Wakes a number's simulated connection, in whichever process holds it. */
export function deviceTopic(numberId: string): string {
  return `simulator:${numberId}`;
}

/** Ends a number's open connection as WhatsApp would. */
export async function simulateClose(
  ctx: Context,
  numberId: string,
  reason: CloseReason,
): Promise<void> {
  await ctx.db
    .update(simulatorDevices)
    .set({ closing: reason })
    .where(eq(simulatorDevices.numberId, numberId));
  wake(ctx, deviceTopic(numberId));
}
