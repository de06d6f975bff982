import { eq, type SQL } from "drizzle-orm";
import { markInvoicePaid } from "#server/business/billing/gateway/invoices";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { requirePhone } from "#server/platform/require-phone";
import { UNLIMITED } from "#shared/basics/domain";
import type { HoldReason } from "#shared/business/storefront";
import { type Account, accounts } from "#shared/schema/accounts";
import type { Invoice } from "#shared/schema/billing";
import { purchases } from "#shared/schema/storefront";
import { type FoundPurchase, getPurchase, lockPurchase } from "./find-purchases.ts";

/** Credits a purchase that the gateway says is paid, once, or records why the admin must decide. */
export async function settlePurchase(tx: Context, invoice: Invoice): Promise<void> {
  if (invoice.purpose !== "package") return;
  const purchase = await lockPurchase(tx, invoice.id);
  if (purchase.status === "paid" || purchase.status === "refunded") return;

  async function hold(holdReason: HoldReason): Promise<void> {
    await tx.db.update(purchases).set({ holdReason }).where(eq(purchases.id, invoice.id));
    announce(tx, purchase.accountId, "account");
  }
  const buyer = await lockBuyer(tx, purchase);
  // Anybody can "pay" with the gateway's published test cards.
  if (purchase.isTest) return hold("test_payment");
  if (!buyer) return hold("account_gone");
  if (buyer.messageQuota === UNLIMITED) return hold("unlimited");
  await credit(tx, purchase, buyer, null);
}

/** The admin's word that the money came. `phone` names who gets it when the buyer is gone. */
export function confirmPurchase(
  ctx: Context,
  admin: Actor,
  invoiceId: string,
  phone?: string,
): Promise<FoundPurchase> {
  return inTransaction(ctx, async (tx) => {
    const purchase = await lockPurchase(tx, invoiceId);
    if (purchase.status === "paid") return purchase;
    if (purchase.status === "refunded")
      throw conflict("purchase_refunded", "سُجّل استرجاع هذه العملية، فلا تُحتسب.");
    const buyer = (await lockBuyer(tx, purchase)) ?? (await lockRecipient(tx, phone));
    if (buyer.messageQuota === UNLIMITED)
      throw conflict("quota_unlimited", "رصيد هذا الحساب مفتوح. أعد المبلغ، أو حدّد رصيده أولًا.");
    await credit(tx, purchase, buyer, admin);
    return getPurchase(tx, invoiceId);
  });
}

/** The lock keeps the account from being erased before it is credited. */
async function lockAccountIfAny(tx: Context, which: SQL): Promise<Account | undefined> {
  return (await tx.db.select().from(accounts).where(which).for("no key update"))[0];
}

async function lockBuyer(tx: Context, { accountId }: FoundPurchase): Promise<Account | undefined> {
  return accountId ? lockAccountIfAny(tx, eq(accounts.id, accountId)) : undefined;
}

async function lockRecipient(tx: Context, phone?: string): Promise<Account> {
  if (!phone)
    throw invalidField("phone", "account_gone", "حساب المشتري محذوف. اكتب جوال حسابه الجديد.");
  const account = await lockAccountIfAny(tx, eq(accounts.phone, requirePhone(phone)));
  if (!account || account.hallId || !["user", "hall"].includes(account.role))
    throw invalidField("phone", "not_a_buyer", "ليس هذا جوال قاعة، ولا داعٍ يشتري رصيده بنفسه.");
  return account;
}

async function credit(
  tx: Context,
  { id, messages, amount, currency }: FoundPurchase,
  buyer: Account,
  admin: Actor | null,
): Promise<void> {
  await changeQuota(tx, {
    accountId: buyer.id,
    kind: "purchase",
    cause: `purchase:${id}`,
    to: ({ messageQuota }) => ({ messageQuota: messageQuota + messages }),
  });
  await tx.db
    .update(purchases)
    .set({ accountId: buyer.id, holdReason: null })
    .where(eq(purchases.id, id));
  await markInvoicePaid(tx, id, { confirmedByAdmin: !!admin });
  await recordAudit(tx, {
    action: "purchase.credited",
    actor: admin,
    subjectId: buyer.id,
    detail: { invoiceId: id, messages, amount, currency },
  });
  announce(tx, null, "account");
}
