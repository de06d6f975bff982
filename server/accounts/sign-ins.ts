import { promisify } from "node:util";
import { eq, sql } from "drizzle-orm";
import type { Request } from "express";
import type { SessionData } from "express-session";
import { later, MINUTE } from "../../shared/dates.ts";
import type { Hold } from "../../shared/routes/route.ts";
import { type Account, accounts } from "../../shared/schema/accounts.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { AppError } from "../platform/errors.ts";
import { addressOf } from "../platform/http/address.ts";
import type { Actor, Authenticate } from "../platform/http/binding.ts";
import { sharedRead } from "../platform/shared-read.ts";
import { policyVersion } from "./policy/policy.ts";

interface Claim {
  accountId: string;
  epoch: number;
}

type SecondStep = "otp" | "totp";

declare module "express-session" {
  interface SessionData {
    signIn: Claim;
    /** A sign-in that waits for its second step. It is never read as a credential. */
    halfway: Claim & { step: SecondStep; until: number };
  }
}

const HALFWAY_LIFETIME = 15 * MINUTE;

async function startSession(request: Request, data: Partial<SessionData>): Promise<void> {
  await promisify(request.session.regenerate).call(request.session);
  Object.assign(request.session, data);
  await promisify(request.session.save).call(request.session);
}

/** Signs the browser in under a new cookie id. A public route must declare `session`. */
export function beginSignIn(request: Request, account: Account): Promise<void> {
  return startSession(request, { signIn: { accountId: account.id, epoch: account.signInEpoch } });
}

export function awaitStep(
  ctx: Context,
  request: Request,
  account: Account,
  step: SecondStep,
): Promise<void> {
  const until = later(ctx.clock.now(), HALFWAY_LIFETIME).getTime();
  return startSession(request, {
    halfway: { accountId: account.id, epoch: account.signInEpoch, step, until },
  });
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

async function accountOf(ctx: Context, { accountId, epoch }: Claim): Promise<Account | undefined> {
  const [account] = await sharedRead(ctx, (db) => accountById(db).execute({ id: accountId }));
  return account?.signInEpoch === epoch ? account : undefined;
}

/** The account whose sign-in waits for this step in this browser, or 401. */
export async function accountAwaiting(
  ctx: Context,
  request: Request,
  step: SecondStep,
): Promise<Account> {
  const { halfway } = request.session;
  const waiting = halfway?.step === step && halfway.until > ctx.clock.now().getTime();
  const account = waiting && (await accountOf(ctx, halfway));
  if (account && !isShutOut(account)) return account;
  throw new AppError(401, "sign_in_expired", "انتهت مهلة الدخول. اكتب رمز الدخول من جديد.");
}

/** Reads the account on every request, so that a suspension takes effect at once. */
export const authenticateByCookie: Authenticate = async (ctx, request) => {
  const { signIn } = request.session;
  const account = signIn && (await accountOf(ctx, signIn));
  return account ? actorFor(ctx, account, addressOf(request)) : null;
};

/** A hall suspended for non-payment still gets in, to pay. */
export function isShutOut({ suspension }: Account): boolean {
  return suspension !== null && suspension !== "unpaid";
}

/** The rights of an account as it stands now, or null when it is shut out. */
export async function actorFor(
  ctx: Context,
  account: Account,
  address: string,
): Promise<Actor | null> {
  if (isShutOut(account)) return null;
  return { id: account.id, role: account.role, address, hold: await holdOn(ctx, account) };
}

/** Every check-in passes here, so a scanner costs no query. */
async function holdOn(ctx: Context, account: Account): Promise<Hold | undefined> {
  if (account.role !== "user" && account.role !== "hall") return undefined;
  if (account.policyVersion !== (await policyVersion(ctx))) return "policy";
  return account.suspension === "unpaid" ? "unpaid" : undefined;
}
