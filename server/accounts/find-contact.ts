import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import type { Contact } from "#shared/routes/contact";
import { accounts } from "#shared/schema/accounts";
import { getAccount } from "./get-account.ts";
import { supportPhone } from "./support-contact.ts";

/** Whom this account, or a visitor, asks for help. Null when nobody has a number. */
export async function findContact(ctx: Context, accountId?: string): Promise<Contact | null> {
  const hallId = accountId && (await getAccount(ctx, accountId)).hallId;
  return hallId ? contactOf(ctx, "hall", hallId) : findSupport(ctx);
}

/** A hall's or a host's own number, or support when they have none. */
export async function contactOf(
  ctx: Context,
  who: "hall" | "host",
  accountId: string,
): Promise<Contact | null> {
  const [account] = await ctx.db
    .select({ phone: accounts.phone })
    .from(accounts)
    .where(eq(accounts.id, accountId));
  return account?.phone ? { who, phone: account.phone } : findSupport(ctx);
}

async function findSupport(ctx: Context): Promise<Contact | null> {
  const phone = await readSetting(ctx, supportPhone);
  return phone ? { who: "support", phone } : null;
}
