import { and, eq, isNull } from "drizzle-orm";
import { generateSecret, generateURI } from "otplib";
import QRCode from "qrcode";
import { type AuditEntry, recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import type { Account } from "#shared/schema/accounts";
import { authenticators } from "#shared/schema/credentials";
import { newAccessCode } from "../../access-code.ts";
import { lockAccount, saveAccount } from "../../lock-account.ts";
import { hashRecoveryCode, unusedTimeStep } from "./check-totp.ts";

const RECOVERY_CODES = 8;

/** Nothing changes at sign-in until `enableTotp`. */
export async function setUpTotp(
  ctx: Context,
  account: Account,
): Promise<{ secret: string; qr: string }> {
  const secret = generateSecret();
  const row = {
    accountId: account.id,
    sealedSecret: ctx.secrets.seal(`totp:${account.id}`, secret),
  };
  const { rowCount } = await ctx.db
    .insert(authenticators)
    .values(row)
    .onConflictDoUpdate({
      target: authenticators.accountId,
      set: row,
      setWhere: isNull(authenticators.enabledAt),
    });
  if (!rowCount)
    throw conflict("totp_enabled", "التحقق بخطوتين مفعّل. أوقفه أولًا لتربط تطبيقًا آخر.");
  // Arabic takes six characters a letter in a URI, and a dense code is hard to scan.
  const uri = generateURI({
    issuer: ctx.config.BRAND_NAME,
    label: account.name.slice(0, 16),
    secret,
  });
  return { secret, qr: await QRCode.toDataURL(uri, { margin: 2, scale: 6 }) };
}

/** Ends every sign-in made without the second step. */
export function enableTotp(
  ctx: Context,
  actor: Actor,
  totp: string,
): Promise<{ account: Account; recoveryCodes: string[] }> {
  return inTransaction(ctx, async (tx) => {
    const before = await lockAccount(tx, actor.id);
    const waiting = and(eq(authenticators.accountId, actor.id), isNull(authenticators.enabledAt));
    const [authenticator] = await tx.db.select().from(authenticators).where(waiting).for("update");
    if (!authenticator) throw conflict("totp_not_set_up", "ابدأ إعداد التحقق بخطوتين من جديد.");
    const lastStep = await unusedTimeStep(tx, authenticator, totp);
    if (lastStep === undefined) {
      throw invalidField(
        "totp",
        "wrong_credentials",
        "الرمز غير صحيح. اكتب الرمز الظاهر في التطبيق الآن.",
      );
    }

    const recoveryCodes = Array.from(
      { length: RECOVERY_CODES },
      () => `${newAccessCode()}-${newAccessCode()}`,
    );
    const recoveryHashes = recoveryCodes.map((code) => hashRecoveryCode(tx, code));
    await tx.db
      .update(authenticators)
      .set({ enabledAt: tx.clock.now(), lastStep, recoveryHashes })
      .where(waiting);
    await recordAudit(tx, { action: "totp.enabled", actor });
    const account = await saveAccount(tx, before, { signInEpoch: before.signInEpoch + 1 });
    return { account, recoveryCodes };
  });
}

export function removeTotp(
  ctx: Context,
  actor: AuditEntry["actor"],
  accountId: string,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { rowCount } = await tx.db
      .delete(authenticators)
      .where(eq(authenticators.accountId, accountId));
    if (rowCount) await recordAudit(tx, { action: "totp.disabled", actor, subjectId: accountId });
  });
}
