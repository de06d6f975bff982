import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { emit } from "#server/platform/signals";
import type { NumberStatus, StopReason } from "#shared/messaging/numbers";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { rememberPhone } from "./phone-history.ts";
import { NEEDS_WORKER } from "./share-numbers.ts";
import { numberDropped, numberLinked } from "./signals.ts";

/** A number and the worker that holds it. No write here has effect once another worker does. */
export interface Holder {
  numberId: string;
  workerId: number;
}

export const NO_LINKING = {
  qr: null,
  pairingPhone: null,
  pairingCode: null,
  pairingRefused: false,
};

function heldBy({ numberId, workerId }: Holder): SQL | undefined {
  return and(eq(numbers.id, numberId), eq(numbers.workerId, workerId), NEEDS_WORKER);
}

async function updateHeld(
  ctx: Context,
  holder: Holder,
  from: NumberStatus[],
  values: PgUpdateSetSource<typeof numbers>,
  condition?: SQL,
): Promise<WhatsAppNumber | undefined> {
  const [number] = await ctx.db
    .update(numbers)
    .set(values)
    .where(and(heldBy(holder), inArray(numbers.status, from), condition))
    .returning();
  if (number) announce(ctx, number.hostId, "numbers");
  return number;
}

export async function readHeld(ctx: Context, holder: Holder): Promise<WhatsAppNumber | undefined> {
  const [number] = await ctx.db.select().from(numbers).where(heldBy(holder));
  return number;
}

export async function recordQr(ctx: Context, holder: Holder, qr: string): Promise<void> {
  await updateHeld(ctx, holder, ["linking"], { qr: ctx.secrets.seal("linking", qr) });
}

/** A null code means that WhatsApp gave none, and withdraws the request. */
export async function recordPairingCode(
  ctx: Context,
  holder: Holder,
  phone: string,
  code: string | null,
): Promise<void> {
  const values = code
    ? { pairingCode: ctx.secrets.seal("linking", code) }
    : { pairingPhone: null, pairingRefused: true };
  await updateHeld(ctx, holder, ["linking"], values, eq(numbers.pairingPhone, phone));
}

/** Undefined when the number was unlinked, or taken by another worker, meanwhile. */
export function recordOpen(
  ctx: Context,
  holder: Holder,
  phone: string,
): Promise<WhatsAppNumber | undefined> {
  return inTransaction(ctx, async (tx) => {
    const phoneHash = await rememberPhone(tx, phone);
    const open = { ...NO_LINKING, status: "connected" as const, phone, phoneHash, downSince: null };
    const restored = await updateHeld(tx, holder, ["connecting", "connected"], open);
    if (restored) return restored;
    // A pause belongs to the phone, and another phone may be taking this number's place.
    const pauseReason = sql`case when ${numbers.phoneHash} = ${phoneHash} then ${numbers.pauseReason} end`;
    const number = await updateHeld(tx, holder, ["linking"], { ...open, pauseReason });
    if (number) await emit(tx, numberLinked, { number });
    return number;
  });
}

/** Also clears the QR and the pairing code, which are valid only on their own connection. */
export async function recordDown(ctx: Context, holder: Holder): Promise<void> {
  const down = { status: "connecting" as const, downSince: ctx.clock.now() };
  await updateHeld(ctx, holder, ["connecting", "connected"], down, isNull(numbers.downSince));
  await updateHeld(ctx, holder, ["linking"], { qr: null, pairingCode: null });
}

export function recordStop(ctx: Context, holder: Holder, reason: StopReason): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const values = {
      ...NO_LINKING,
      status: "stopped" as const,
      stopReason: reason,
      workerId: null,
      downSince: sql`coalesce(${numbers.downSince}, ${tx.clock.now()})`,
    };
    const number = await updateHeld(tx, holder, ["connecting", "connected"], values);
    if (number) await emit(tx, numberDropped, { number, reason });
    else await updateHeld(tx, holder, ["linking"], values);
  });
}

export async function recordLogout(ctx: Context, holder: Holder): Promise<void> {
  await updateHeld(ctx, holder, ["unlinked"], { logoutDue: false, workerId: null });
}
