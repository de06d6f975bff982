import type { Account } from "../../../shared/schema/accounts.ts";
import type { Context } from "../../platform/context.ts";
import { passwordMatches } from "../password.ts";
import { judgeAttempt } from "./judge-attempt.ts";
import { type Attempt, requireAllowance } from "./limits.ts";

/** The slow hash runs outside the lock, and not at all for a caller who is already barred. */
export async function judgePassword(
  ctx: Context,
  account: Account,
  password: string,
  from: Pick<Attempt, "address" | "signedIn">,
): Promise<void> {
  const attempt: Attempt = { ...from, factor: "password", accountId: account.id };
  await requireAllowance(ctx, attempt);
  const right = !!account.passwordHash && (await passwordMatches(password, account.passwordHash));
  await judgeAttempt(ctx, attempt, async () => right);
}
