import { promisify } from "node:util";
import { eq } from "drizzle-orm";
import type { Request } from "express";
import type { SessionData } from "express-session";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { addressOf } from "#server/platform/http/address";
import type { Actor, Authenticate } from "#server/platform/http/binding";
import { sharedRead } from "#server/platform/shared-read";
import { later, MINUTE } from "#shared/basics/dates";
import type { Hold } from "#shared/routes/route";
import { type Account, accounts } from "#shared/schema/accounts";
import { policyVersion } from "../privacy/policy.ts";

interface SessionAccount {
  accountId: string;
  epoch: number;
}

type SecondStep = "otp" | "totp";

declare module "express-session" {
  interface SessionData {
    signIn: SessionAccount;
    /** A sign-in that waits for its second step. It is never read as a credential. */
    halfway: SessionAccount & { step: SecondStep; until: number };
  }
}

const SECOND_STEP_LIFETIME = 15 * MINUTE;

/** Replaces the browser's session, under a new cookie id. */
export async function startSession(
  request: Request,
  data: Partial<SessionData>,
  lifetime?: number,
): Promise<void> {
  await promisify(request.session.regenerate).call(request.session);
  Object.assign(request.session, data);
  if (lifetime) request.session.cookie.maxAge = lifetime;
  await promisify(request.session.save).call(request.session);
}

/** Signs the browser in under a new cookie id. A public route must declare `session`. */
export function beginSignIn(request: Request, account: Account): Promise<void> {
  return startSession(request, { signIn: { accountId: account.id, epoch: account.signInEpoch } });
}

export function beginSecondStep(
  ctx: Context,
  request: Request,
  account: Account,
  step: SecondStep,
): Promise<void> {
  const until = later(ctx.clock.now(), SECOND_STEP_LIFETIME).getTime();
  return startSession(request, {
    halfway: { accountId: account.id, epoch: account.signInEpoch, step, until },
  });
}

export async function endSignIn(request: Request): Promise<void> {
  await promisify(request.session.destroy).call(request.session);
}

const accountById = batchedSelect("account_by_id", { id: accounts.id }, (db, { id }) =>
  db.select().from(accounts).where(eq(accounts.id, id)),
);

async function accountOf(
  ctx: Context,
  { accountId, epoch }: SessionAccount,
): Promise<Account | undefined> {
  const [account] = await sharedRead(ctx, (db) => accountById(db, { id: accountId }));
  return account?.signInEpoch === epoch ? account : undefined;
}

/** The account whose sign-in waits for this step in this browser, or 401. */
export async function accountAtSecondStep(
  ctx: Context,
  request: Request,
  step: SecondStep,
): Promise<Account> {
  const { halfway } = request.session;
  const waiting = halfway?.step === step && halfway.until > ctx.clock.now().getTime();
  const account = waiting && (await accountOf(ctx, halfway));
  if (account && !isBlocked(account)) return account;
  throw new AppError(401, "sign_in_expired", "انتهت مهلة الدخول. اكتب رمز الدخول من جديد.");
}

/** Reads the account on every request, so that a suspension takes effect at once. */
export const authenticateByCookie: Authenticate = async (ctx, request) => {
  const { signIn } = request.session;
  const account = signIn && (await accountOf(ctx, signIn));
  return account ? actorFor(ctx, account, addressOf(request)) : null;
};

/** Whether a suspension bars signing in. A hall that has not paid may still sign in, to pay. */
export function isBlocked({ suspension }: Account): boolean {
  return suspension !== null && suspension !== "unpaid";
}

/** The account's present rights, or null when it is blocked. */
export async function actorFor(
  ctx: Context,
  account: Account,
  address: string,
): Promise<Actor | null> {
  if (isBlocked(account)) return null;
  return { id: account.id, role: account.role, address, hold: await holdOf(ctx, account) };
}

/** Makes no query for a scanner, because this runs on every check-in. */
async function holdOf(ctx: Context, account: Account): Promise<Hold | undefined> {
  if (account.role !== "user" && account.role !== "hall") return undefined;
  if (account.policyVersion !== (await policyVersion(ctx))) return "policy";
  return account.suspension === "unpaid" ? "unpaid" : undefined;
}
