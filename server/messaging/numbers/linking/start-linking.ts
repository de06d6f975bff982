import { and, eq, inArray, sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { ownedBy } from "#server/messaging/outbox/pacing/number-records";
import { channelSettings } from "#server/messaging/outbox/ways/channel-settings";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { createLimiter } from "#server/platform/http/rate-limit";
import { requirePhone } from "#server/platform/require-phone";
import { readSetting } from "#server/platform/settings";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { getNumber, lockNumbersOf } from "../get-number.ts";

const MAX_PER_HOST = 5;

/** A pairing code rings the phone that it names, which may be a stranger's. */
const limitPairing = createLimiter("pairing", () => 5);

/** Finds or creates the owner's one never-linked number, so a double click does not add two. */
export function draftNumber(ctx: Context, hostId: string | null): Promise<WhatsAppNumber> {
  return inTransaction(ctx, async (tx) => {
    await lockNumbersOf(tx, hostId);
    const own = await tx.db.select().from(numbers).where(ownedBy(hostId));
    const draft = own.find((number) => !number.phone);
    if (!draft && hostId && own.length >= MAX_PER_HOST) {
      throw conflict("too_many_numbers", "ربطت خمسة أرقام، وهو الحد الأعلى. ألغِ ربط أحدها أولًا.");
    }
    const createdAt = tx.clock.now();
    const channel = tx.config.simulated ? "simulator" : "baileys";
    return only(
      await tx.db
        .insert(numbers)
        .values({
          id: draft?.id,
          hostId,
          channel,
          status: "stopped",
          forSystem: !hostId,
          createdAt,
        })
        .onConflictDoUpdate({ target: numbers.id, set: { createdAt } })
        .returning(),
    );
  });
}

/** A Cloud API number needs no linking: a worker connects it with the saved credentials. */
export async function addCloudNumber(tx: Context, phone: string): Promise<WhatsAppNumber> {
  const row = { channel: "cloud", phone, status: "connecting", createdAt: tx.clock.now() } as const;
  return only(await tx.db.insert(numbers).values(row).returning());
}

export interface LinkRequest {
  /** Without it, a new number is linked. */
  numberId?: string;
  /** Asks for a pairing code for this phone. */
  phone?: string;
}

/**
 * Has a worker ask WhatsApp for a QR or a pairing code. A number in service is left as it is.
 * `admin` is audited as the one who asked.
 */
export async function startLinking(
  ctx: Context,
  hostId: string | null,
  { numberId, phone }: LinkRequest,
  admin?: Actor,
): Promise<WhatsAppNumber> {
  if (hostId && !(await readSetting(ctx, channelSettings)).own) {
    throw conflict(
      "way_closed",
      "ربط الأرقام غير متاح الآن، ولا حاجة إليه: تابع إلى إرسال الدعوات.",
    );
  }
  const known = numberId ? await getNumber(ctx, hostId, numberId) : undefined;
  const pairingPhone = phone === undefined ? null : requirePhone(phone);
  // Before the transaction: a limiter counts on a connection of its own.
  if (pairingPhone) await limitPairing(ctx, hostId ?? "system");
  return inTransaction(ctx, async (tx) => {
    const { id } = known ?? (await draftNumber(tx, hostId));
    const [number] = await tx.db
      .update(numbers)
      .set({
        status: "linking",
        stopReason: null,
        pairingPhone,
        pairingRefused: false,
        pairingCode: sql`case when ${numbers.pairingPhone} = ${pairingPhone} then ${numbers.pairingCode} end`,
      })
      .where(and(eq(numbers.id, id), inArray(numbers.status, ["linking", "stopped"])))
      .returning();
    if (number) numberChanged(tx, number);
    if (admin) {
      await recordAudit(tx, {
        action: "number.link_started",
        actor: admin,
        detail: { numberId: id },
      });
    }
    return number ?? getNumber(tx, hostId, id);
  });
}
