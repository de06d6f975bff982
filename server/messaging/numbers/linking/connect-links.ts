import { and, eq, gt, isNull } from "drizzle-orm";
import { type AuditEntry, recordAudit } from "#server/ledger/audit/record-audit";
import { NO_LINKING } from "#server/messaging/manager/record-state";
import { ownedBy } from "#server/messaging/outbox/pacing/number-records";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, found, notFound } from "#server/platform/errors";
import { randomToken } from "#server/platform/secrets";
import { later, MINUTE } from "#shared/basics/dates";
import type { Linking } from "#shared/routes/numbers/numbers";
import { connectLinks, numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { getNumber } from "../get-number.ts";
import { viewLinking } from "../view-number.ts";
import { draftNumber, startLinking } from "./start-linking.ts";

const LIFE_MS = 15 * MINUTE;
const INVALID_LINK = "هذا الرابط غير صالح أو انتهت مدته. اطلب رابطًا جديدًا من مدير المنصة.";

/** A link to connect a stopped system number, or a new one. It voids the number's earlier link. */
export function createConnectLink(
  ctx: Context,
  actor: AuditEntry["actor"],
  numberId?: string,
): Promise<{ url: string; expiresAt: Date }> {
  return inTransaction(ctx, async (tx) => {
    const number = await (numberId ? getNumber(tx, null, numberId) : draftNumber(tx, null));
    if (number.status !== "stopped" && number.status !== "linking") {
      throw conflict("already_linked", "هذا الرقم مرتبط، فلا يحتاج رابطًا.");
    }
    const token = randomToken(24);
    const expiresAt = later(tx.clock.now(), LIFE_MS);
    await tx.db.delete(connectLinks).where(eq(connectLinks.numberId, number.id));
    await tx.db
      .insert(connectLinks)
      .values({ tokenHash: tx.secrets.hash("connect", token), numberId: number.id, expiresAt });
    const detail = { numberId: number.id };
    await recordAudit(tx, { action: "number.connect_link_made", actor, detail });
    return { url: `${tx.config.PUBLIC_URL}/connect#${token}`, expiresAt };
  });
}

async function getConnectLink(
  ctx: Context,
  token: string,
): Promise<{ number: WhatsAppNumber; usedAt: Date | null }> {
  const { tokenHash, expiresAt, numberId, usedAt } = connectLinks;
  const valid = and(
    eq(tokenHash, ctx.secrets.hash("connect", token)),
    gt(expiresAt, ctx.clock.now()),
  );
  return found(
    await ctx.db
      .select({ number: numbers, usedAt })
      .from(connectLinks)
      .innerJoin(numbers, eq(numbers.id, numberId))
      .where(and(valid, ownedBy(null))),
    INVALID_LINK,
  );
}

/** A used link always reports "connected", and never shows another QR. */
export async function followConnectLink(ctx: Context, token: string): Promise<Linking> {
  const { number, usedAt } = await getConnectLink(ctx, token);
  const done = { ...number, ...NO_LINKING, status: "connected" as const, stopReason: null };
  return viewLinking(ctx, usedAt ? done : number);
}

export async function startByConnectLink(
  ctx: Context,
  token: string,
  phone?: string,
): Promise<Linking> {
  const { number, usedAt } = await getConnectLink(ctx, token);
  if (usedAt) throw notFound(INVALID_LINK);
  return viewLinking(ctx, await startLinking(ctx, null, { numberId: number.id, phone }));
}

export async function markConnectLinksUsed(ctx: Context, numberId: string): Promise<void> {
  await ctx.db
    .update(connectLinks)
    .set({ usedAt: ctx.clock.now() })
    .where(and(eq(connectLinks.numberId, numberId), isNull(connectLinks.usedAt)));
}
