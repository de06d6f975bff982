import { eq } from "drizzle-orm";
import type { Channel } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { simulatorDevices } from "#shared/schema/simulator";
import { SimulatedConnection } from "./connection.ts";

/** A WhatsApp of our own, kept in PostgreSQL, for the demo and for tests. */
export function createSimulatorChannel(ctx: Context): Channel {
  return {
    kind: "simulator",
    connect: async (numberId, listener) => new SimulatedConnection(ctx, numberId, listener),
    async forget(numberId) {
      await ctx.db.delete(simulatorDevices).where(eq(simulatorDevices.numberId, numberId));
    },
  };
}
