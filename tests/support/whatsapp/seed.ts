import { eq } from "drizzle-orm";
import { saveCreds } from "#server/messaging/channels/baileys/keys/auth-state";
import { takeKeyring } from "#server/messaging/channels/baileys/keys/keyring";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { rememberPhone } from "#server/messaging/manager/phone-history";
import { DAY, later } from "#shared/basics/dates";
import { numbers } from "#shared/schema/numbers";
import { pairedCreds } from "./identities.ts";

/**
 * A Baileys number that was linked a year ago, made without a server or a QR. A worker connects it
 * to whichever loopback server `WHATSAPP_WS_URL` names. A null host makes it a system number.
 */
export async function seedPairedNumber(ctx, hostId, phone) {
  const createdAt = ctx.clock.now();
  const phoneHash = await rememberPhone(ctx, phone, later(createdAt, -365 * DAY));
  const row = { hostId, phone, phoneHash, createdAt, forSystem: hostId === null };
  // No worker dials a stopped number, so none can get there before the keys.
  const [{ id }] = await ctx.db
    .insert(numbers)
    .values({ ...row, channel: "baileys", status: "stopped" })
    .returning();
  await saveCreds(await takeKeyring(ctx, id), pairedCreds(phone));
  const [number] = await ctx.db
    .update(numbers)
    .set({ status: "connecting" })
    .where(eq(numbers.id, id))
    .returning();
  numberChanged(ctx, number);
  return number;
}
