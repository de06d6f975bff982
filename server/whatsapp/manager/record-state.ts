import { and, eq, inArray, isNull, type SQL, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import type { NumberStatus, StopReason } from "../../../shared/numbers.ts";
import { numbers, type WhatsAppNumber } from "../../../shared/schema/numbers.ts";
import { type Context, inTransaction } from "../../platform/context.ts";
import { announce } from "../../platform/live.ts";
import { emit } from "../../platform/signals.ts";
import { rememberPhone } from "../phone-history.ts";
import { numberDropped, numberLinked } from "../signals.ts";
import { WANTED } from "./share-numbers.ts";

/** A worker's hold on a number. Every write here does nothing once the hold has passed on. */
export interface Hold {
  numberId: string;
  workerId: number;
}

export const NO_LINKING = {
  qr: null,
  pairingPhone: null,
  pairingCode: null,
  pairingRefused: false,
};

function heldBy({ numberId, workerId }: Hold): SQL | undefined {
  return and(eq(numbers.id, numberId), eq(numbers.workerId, workerId), WANTED);
}

async function change(
  ctx: Context,
  hold: Hold,
  from: NumberStatus[],
  values: PgUpdateSetSource<typeof numbers>,
  condition?: SQL,
): Promise<WhatsAppNumber | undefined> {
  const [number] = await ctx.db
    .update(numbers)
    .set(values)
    .where(and(heldBy(hold), inArray(numbers.status, from), condition))
    .returning();
  if (number) announce(ctx, number.hostId, "numbers");
  return number;
}

export async function readHeld(ctx: Context, hold: Hold): Promise<WhatsAppNumber | undefined> {
  const [number] = await ctx.db.select().from(numbers).where(heldBy(hold));
  return number;
}

export async function recordQr(ctx: Context, hold: Hold, qr: string): Promise<void> {
  await change(ctx, hold, ["linking"], { qr: ctx.secrets.seal("linking", qr) });
}

/** A null code means that WhatsApp gave none, and withdraws the request. */
export async function recordPairingCode(
  ctx: Context,
  hold: Hold,
  phone: string,
  code: string | null,
): Promise<void> {
  const values = code
    ? { pairingCode: ctx.secrets.seal("linking", code) }
    : { pairingPhone: null, pairingRefused: true };
  await change(ctx, hold, ["linking"], values, eq(numbers.pairingPhone, phone));
}

/** Gives nothing when the number was unlinked or passed on meanwhile. */
export function recordOpen(
  ctx: Context,
  hold: Hold,
  phone: string,
): Promise<WhatsAppNumber | undefined> {
  return inTransaction(ctx, async (tx) => {
    const phoneHash = await rememberPhone(tx, phone);
    const open = { ...NO_LINKING, status: "connected" as const, phone, phoneHash, downSince: null };
    const restored = await change(tx, hold, ["connecting", "connected"], open);
    if (restored) return restored;
    // A pause belongs to the phone, and another phone may be taking this number's place.
    const pauseReason = sql`case when ${numbers.phoneHash} = ${phoneHash} then ${numbers.pauseReason} end`;
    const number = await change(tx, hold, ["linking"], { ...open, pauseReason });
    if (number) await emit(tx, numberLinked, { number });
    return number;
  });
}

/** A QR or a pairing code dies with its connection. */
export async function recordDown(ctx: Context, hold: Hold): Promise<void> {
  const down = { status: "connecting" as const, downSince: ctx.clock.now() };
  await change(ctx, hold, ["connecting", "connected"], down, isNull(numbers.downSince));
  await change(ctx, hold, ["linking"], { qr: null, pairingCode: null });
}

export function recordStop(ctx: Context, hold: Hold, reason: StopReason): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const values = {
      ...NO_LINKING,
      status: "stopped" as const,
      stopReason: reason,
      workerId: null,
      downSince: sql`coalesce(${numbers.downSince}, ${tx.clock.now()})`,
    };
    const number = await change(tx, hold, ["connecting", "connected"], values);
    if (number) await emit(tx, numberDropped, { number, reason });
    else await change(tx, hold, ["linking"], values);
  });
}

export async function recordLogout(ctx: Context, hold: Hold): Promise<void> {
  await change(ctx, hold, ["unlinked"], { logoutDue: false, workerId: null });
}
