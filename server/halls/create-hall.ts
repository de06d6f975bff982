import type { Account } from "../../shared/schema/accounts.ts";
import { halls } from "../../shared/schema/halls.ts";
import { createAccount, type NewAccount } from "../accounts/create-account.ts";
import { type Context, inTransaction } from "../platform/context.ts";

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
