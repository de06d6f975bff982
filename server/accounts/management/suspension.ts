import { and, eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, forbidden } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { emit } from "#server/platform/signals";
import { accounts } from "#shared/schema/accounts";
import {
  type AccountScope,
  lockAccount,
  lockAccountAndQueue,
  saveAccount,
} from "../lock-account.ts";
import { accountResumed, accountSuspended } from "../signals.ts";

/** An admin may act on hosts and halls, and a hall on its own clients. */
function scopeOf(actor: Actor): AccountScope {
  return actor.role === "admin" ? { roles: ["user", "hall"] } : { hallId: actor.id };
}

/** An admin's suspension outranks every other. */
export function suspendAccount(ctx: Context, actor: Actor, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const before = await lockAccountAndQueue(tx, accountId, scopeOf(actor));
    const suspension = actor.role === "admin" ? "admin" : "hall";
    if (before.suspension === "admin" || before.suspension === suspension) return;
    const account = await saveAccount(tx, before, { suspension });
    await recordAudit(tx, { action: "account.suspended", actor, subjectId: accountId });
    await emit(tx, accountSuspended, { account });
  });
}

export function resumeAccount(ctx: Context, actor: Actor, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const account = await lockAccount(tx, accountId, scopeOf(actor));
    if (!account.suspension) return;
    if (account.suspension === "unpaid") {
      throw conflict(
        "subscription_unpaid",
        "القاعة موقوفة لعدم السداد. أكّد الدفع أو مدّد الاشتراك.",
      );
    }
    if (account.suspension === "admin" && actor.role !== "admin") {
      throw forbidden(
        "suspended_by_admin",
        "أوقفت إدارة المنصة هذا الحساب، وهي وحدها تعيد تفعيله.",
      );
    }
    const resumed = await saveAccount(tx, account, { suspension: null });
    await recordAudit(tx, { action: "account.resumed", actor, subjectId: accountId });
    await emit(tx, accountResumed, { account: resumed });
  });
}

/** Any other suspension stays. */
export async function liftUnpaidSuspension(tx: Context, hallId: string): Promise<void> {
  const unpaid = and(eq(accounts.id, hallId), eq(accounts.suspension, "unpaid"));
  await tx.db.update(accounts).set({ suspension: null }).where(unpaid);
}
