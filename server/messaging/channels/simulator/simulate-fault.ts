import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type SimulatedFault, simulatorFaults } from "#shared/schema/simulator";

/**
 * Sets what becomes of messages to `phone`; null mends it. With `no_ack` and `hang` the message
 * arrives and the sender never learns of it. With `no_receipts` it stays at `sent`.
 * `pairing_refused` and `passkey` are what the phone meets when it asks for a pairing code.
 */
export async function simulateFault(
  ctx: Context,
  phone: string,
  fault: SimulatedFault | null,
): Promise<void> {
  if (!fault) {
    await ctx.db.delete(simulatorFaults).where(eq(simulatorFaults.phone, phone));
    return;
  }
  await ctx.db
    .insert(simulatorFaults)
    .values({ phone, fault })
    .onConflictDoUpdate({ target: simulatorFaults.phone, set: { fault } });
}

const HAS_NO_WHATSAPP = eq(simulatorFaults.fault, "not_on_whatsapp");

export async function phonesWithoutWhatsApp(ctx: Context): Promise<string[]> {
  const rows = await ctx.db
    .select()
    .from(simulatorFaults)
    .where(HAS_NO_WHATSAPP)
    .orderBy(simulatorFaults.phone);
  return rows.map(({ phone }) => phone);
}

/** Every other phone has WhatsApp again. */
export async function setPhonesWithoutWhatsApp(tx: Context, phones: string[]): Promise<void> {
  await tx.db.delete(simulatorFaults).where(HAS_NO_WHATSAPP);
  for (const phone of phones) await simulateFault(tx, phone, "not_on_whatsapp");
}
