import { createAccount, type NewAccount } from "#server/accounts/management/create-account";
import { type Context, inTransaction } from "#server/platform/context";
import type { Account } from "#shared/schema/accounts";
import { halls } from "#shared/schema/halls";

interface NewHall extends Pick<NewAccount, "name" | "phone" | "onboarded"> {
  venue: string;
  password: string;
  /** The pool. */
  messageQuota: number;
  subscriptionEndsAt: Date;
  promoLine?: string;
}

export function createHall(
  ctx: Context,
  { venue, subscriptionEndsAt, promoLine, ...fields }: NewHall,
): Promise<{ account: Account; code: string }> {
  return inTransaction(ctx, async (tx) => {
    const created = await createAccount(tx, { ...fields, role: "hall" });
    await tx.db
      .insert(halls)
      .values({ id: created.account.id, venue, subscriptionEndsAt, promoLine });
    return created;
  });
}
