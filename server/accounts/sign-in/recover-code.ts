import { and, eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { enqueue, type Job } from "#server/platform/jobs";
import { requirePhone } from "#server/platform/require-phone";
import { HOUR, later } from "#shared/basics/dates";
import { type Account, accounts } from "#shared/schema/accounts";
import { oneTimeCodes } from "#shared/schema/credentials";
import { hashAccessCode, newAccessCode } from "../access-code.ts";
import { sendCode } from "../code-messages.ts";
import { lockAccount } from "../lock-account.ts";
import { nextCodeAt, recentCodes, unexpired } from "./one-time-codes.ts";
import { replaceCode } from "./reissue-code.ts";
import { isBlocked } from "./sign-ins.ts";

const LIFETIME = HOUR;

/** A job looks the phone up later, so the response time does not reveal who has an account. */
export async function requestRecovery(ctx: Context, typedPhone: string): Promise<void> {
  const phone = requirePhone(typedPhone);
  if (!(await hasSystemNumber(ctx, phone))) {
    throw conflict(
      "no_system_number",
      "رسائل واتساب متوقفة عندنا الآن. حاول لاحقًا أو تواصل مع الدعم.",
    );
  }
  await queueRecovery(ctx, phone);
}

export async function queueRecovery(ctx: Context, phone: string): Promise<void> {
  await enqueue(ctx, sendRecoveryCode, { sealedPhone: ctx.secrets.seal("recovery", phone) });
}

/** Holding a phone is not enough for the staff. */
export function mayRecover(account: Account): boolean {
  return (account.role === "user" || account.role === "hall") && !isBlocked(account);
}

/** The old code works until the new one is used, so a stranger's request locks nobody out. */
export const sendRecoveryCode: Job<{ sealedPhone: string }> = {
  name: "credentials.recover",
  retries: 3,
  run: (ctx, { sealedPhone }) =>
    inTransaction(ctx, async (tx) => {
      const phone = tx.secrets.open("recovery", sealedPhone);
      const [account] = await tx.db
        .select()
        .from(accounts)
        .where(eq(accounts.phone, phone))
        .for("no key update");
      if (!account || !mayRecover(account)) return;
      const createdAt = tx.clock.now();
      if (nextCodeAt(await recentCodes(tx, account.id, "recovery")) > createdAt) return;

      const code = newAccessCode();
      const expiresAt = later(createdAt, LIFETIME);
      const hash = hashAccessCode(tx, code);
      await tx.db
        .insert(oneTimeCodes)
        .values({ accountId: account.id, purpose: "recovery", hash, createdAt, expiresAt });
      await sendCode(tx, account, { reason: "recovery", code, expiresAt });
    }),
};

/** The account that an unused recovery code was sent to. */
export async function accountRecoveredBy(
  ctx: Context,
  codeHash: string,
): Promise<Account | undefined> {
  const [row] = await ctx.db
    .select({ account: accounts })
    .from(oneTimeCodes)
    .innerJoin(accounts, eq(accounts.id, oneTimeCodes.accountId))
    .where(
      and(eq(oneTimeCodes.hash, codeHash), eq(oneTimeCodes.purpose, "recovery"), unexpired(ctx)),
    );
  return row?.account;
}

/** Makes a recovery code the account's own. It came over WhatsApp, so it proves the phone too. */
export function adoptRecoveryCode(
  ctx: Context,
  { id }: Account,
  codeHash: string,
  address: string,
): Promise<Account> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, id);
    if (account.codeHash === codeHash) return account;
    if (!(await accountRecoveredBy(tx, codeHash))) {
      throw conflict("code_replaced", "تغيّر رمز الدخول للتو. استخدم آخر رمز وصلك.");
    }
    await recordAudit(tx, { action: "code.recovered", actor: { id: account.id, address } });
    const phoneVerifiedAt = account.phoneVerifiedAt ?? tx.clock.now();
    return replaceCode(tx, account, { codeHash, phoneVerifiedAt });
  });
}
