import { eq } from "drizzle-orm";
import * as contract from "../../shared/routes/auth.ts";
import { DONE } from "../../shared/routes/fields.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { AppError } from "../platform/errors.ts";
import type { Feature } from "../platform/feature.ts";
import { handle } from "../platform/http/binding.ts";
import { remaining } from "../quota/balance.ts";
import { hashAccessCode } from "./access-code.ts";
import { getAccount } from "./get-account.ts";
import { passwordMatches } from "./password.ts";
import { beginSignIn, endSignIn } from "./sign-ins.ts";

export const accountsFeature: Feature = {
  routes: [
    handle(contract.login, async ({ ctx, input, request }) => {
      const wrong = new AppError(401, "wrong_credentials", "الرمز أو كلمة المرور غير صحيحة.");
      const [account] = await ctx.db
        .select()
        .from(accounts)
        .where(eq(accounts.codeHash, hashAccessCode(ctx, input.code)));
      if (!account) throw wrong;
      if (account.passwordHash) {
        if (!input.password) return { next: "password" as const };
        if (!(await passwordMatches(input.password, account.passwordHash))) throw wrong;
      }
      await beginSignIn(request, account);
      return { next: "done" as const };
    }),
    handle(contract.logout, async ({ request }) => {
      await endSignIn(request);
      return DONE;
    }),
    handle(contract.getMe, async ({ ctx, actor }) => {
      const account = await getAccount(ctx, actor.id);
      return {
        ...account,
        isCoAdmin: account.role === "coadmin",
        messagesRemaining: remaining(account),
        hold: actor.hold ?? null,
      };
    }),
  ],
};
