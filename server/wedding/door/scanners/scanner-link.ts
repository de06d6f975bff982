import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { type Account, accounts } from "#shared/schema/accounts";
import { scanners } from "#shared/schema/door";
import { getDoor } from "../get-door.ts";

const PURPOSE = "scanner-link";

/**
 * The key is in the fragment, which a browser sends to no server, log or referrer. Its 128 bits
 * cannot be guessed, so the link works even from an address that is banned for wrong codes.
 */
export function newScannerLink(ctx: Context): { link: string; linkHash: string } {
  const key = randomBytes(16).toString("hex");
  return {
    link: `${ctx.config.PUBLIC_URL}/scanner#key=${key}`,
    linkHash: ctx.secrets.hash(PURPOSE, key),
  };
}

export async function accountOfLink(ctx: Context, key: string): Promise<Account> {
  const [row] = await ctx.db
    .select({ account: accounts })
    .from(scanners)
    .innerJoin(accounts, eq(accounts.id, scanners.id))
    .where(eq(scanners.linkHash, ctx.secrets.hash(PURPOSE, key)));
  if (!row) {
    throw new AppError(401, "wrong_link", "هذا الرابط لا يعمل. اطلب رابطًا جديدًا من الداعي.");
  }
  await getDoor(ctx, row.account.id);
  return row.account;
}
