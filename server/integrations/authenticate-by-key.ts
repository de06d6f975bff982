import { eq } from "drizzle-orm";
import { actorFor } from "#server/accounts/sign-in/sign-ins";
import { recordAudit } from "#server/ledger/audit/record-audit";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { addressOf } from "#server/platform/http/address";
import type { Actor, Authenticate } from "#server/platform/http/binding";
import { createLimiter } from "#server/platform/http/rate-limit";
import { later, MINUTE } from "#shared/basics/dates";
import { mcp } from "#shared/routes/integrations";
import { accounts } from "#shared/schema/accounts";
import { apiKeys } from "#shared/schema/integrations";
import { hashKey } from "./keys.ts";

const perKey = createLimiter("api key", (ctx) => ctx.config.RATE_LIMIT_API);
const wrongKeys = createLimiter("wrong api key", () => 60);

/** A key has its account's present rights, and never more. */
export const authenticateByKey: Authenticate = async (ctx, request) => {
  const address = addressOf(request);
  const given = request.get("authorization")?.replace(/^bearer +/i, "") ?? "";
  const [known] = await ctx.db
    .select({ key: apiKeys, account: accounts })
    .from(apiKeys)
    .innerJoin(accounts, eq(accounts.id, apiKeys.accountId))
    .where(eq(apiKeys.hash, hashKey(ctx, given)));
  const holder = known && (await actorFor(ctx, known.account, address));
  if (!holder) {
    await wrongKeys(ctx, address);
    throw new AppError(401, "wrong_key", "مفتاح API غير صحيح أو محذوف، أو حسابه موقوف.");
  }

  const { id, access, lastUsedAt } = known.key;
  await perKey(ctx, id);
  const now = ctx.clock.now();
  if (!lastUsedAt || later(lastUsedAt, MINUTE) < now) {
    await ctx.db.update(apiKeys).set({ lastUsedAt: now }).where(eq(apiKeys.id, id));
  }
  const actor = { ...holder, key: { id, readOnly: access === "read" } };
  // Every MCP call is a POST, so MCP audits each tool by its own route instead.
  if (request.route.path !== mcp.path)
    await auditWrite(ctx, actor, { method: request.method, path: request.route.path });
  return actor;
};

/** Records each attempt to write with a key, whether or not it is then allowed. */
export async function auditWrite(
  ctx: Context,
  actor: Actor,
  { method, path }: { method: string; path: string },
): Promise<void> {
  if (method === "GET" || method === "HEAD") return;
  await recordAudit(ctx, {
    action: "key.used",
    actor,
    subjectId: actor.id,
    detail: { route: `${method} ${path}` },
  });
}
