import type { Context } from "#server/platform/context";
import type { Account } from "#shared/schema/accounts";
import { passwordMatches } from "../../password.ts";
import { checkAttempt } from "./check-attempt.ts";
import { type Attempt, requireTriesLeft } from "./limits.ts";

/** The slow hash runs outside the lock, and not at all for a caller who has no tries left. */
export async function checkPassword(
  ctx: Context,
  account: Account,
  password: string,
  from: Pick<Attempt, "address" | "signedIn">,
): Promise<void> {
  const attempt: Attempt = { ...from, factor: "password", accountId: account.id };
  await requireTriesLeft(ctx, attempt);
  const right = !!account.passwordHash && (await passwordMatches(password, account.passwordHash));
  await checkAttempt(ctx, attempt, async () => right);
}
