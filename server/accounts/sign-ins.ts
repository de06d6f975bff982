import { promisify } from "node:util";
import { eq, sql } from "drizzle-orm";
import type { Request } from "express";
import { type Account, accounts } from "../../shared/schema/accounts.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { addressOf } from "../platform/http/address.ts";
import type { Actor, Authenticate } from "../platform/http/binding.ts";

declare module "express-session" {
  interface SessionData {
    signIn: { accountId: string; epoch: number };
  }
}

/** Signs the browser in under a new cookie id. The route must declare `session`. */
export async function beginSignIn(request: Request, account: Account): Promise<void> {
  await promisify(request.session.regenerate).call(request.session);
  request.session.signIn = { accountId: account.id, epoch: account.signInEpoch };
  await promisify(request.session.save).call(request.session);
}

export async function endSignIn(request: Request): Promise<void> {
  await promisify(request.session.destroy).call(request.session);
}

const accountById = prepared((db) =>
  db
    .select()
    .from(accounts)
    .where(eq(accounts.id, sql.placeholder("id")))
    .prepare("account_by_id"),
);

/** Reads the account on every request, so that a suspension takes effect at once. */
export const authenticateByCookie: Authenticate = async (ctx, request) => {
  const { signIn } = request.session;
  if (!signIn) return null;
  const [account] = await accountById(ctx.db).execute({ id: signIn.accountId });
  if (!account || account.signInEpoch !== signIn.epoch) return null;
  return actorFor(ctx, account, addressOf(request));
};

/** The rights of an account as it stands now, or null when it is shut out. */
export async function actorFor(
  _ctx: Context,
  account: Account,
  address: string,
): Promise<Actor | null> {
  if (account.suspension && account.suspension !== "unpaid") return null;
  return { id: account.id, role: account.role, address, hold: account.suspension ?? undefined };
}
