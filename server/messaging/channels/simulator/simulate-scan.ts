import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { wake } from "#server/platform/live";
import { numbers } from "#shared/schema/numbers";
import { simulatorDevices } from "#shared/schema/simulator";
import { deviceTopic } from "./simulate-device.ts";

/** `phone` scans the QR, or types the pairing code, of a number that is linking. Otherwise 404. */
export async function simulateScan(ctx: Context, numberId: string, phone: string): Promise<void> {
  const linking = and(
    eq(numbers.id, numberId),
    eq(numbers.channel, "simulator"),
    eq(numbers.status, "linking"),
  );
  if (!(await ctx.db.$count(numbers, linking))) throw notFound("لا يوجد رمز ربط ينتظر المسح.");
  await addSimulatedDevice(ctx, numberId, phone);
  wake(ctx, deviceTopic(numberId));
}

export async function addSimulatedDevice(
  ctx: Context,
  numberId: string,
  phone: string,
): Promise<void> {
  await ctx.db.insert(simulatorDevices).values({ numberId, phone }).onConflictDoNothing();
}
