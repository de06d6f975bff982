import { and, eq } from "drizzle-orm";
import { idempotencyKeys } from "#shared/schema/platform";
import { type Context, inTransaction } from "../context.ts";
import { only } from "../database.ts";
import { invalid } from "../errors.ts";

/**
 * Runs `work` once per key and repeats its answer afterwards. The key is claimed in the same
 * transaction, so a concurrent duplicate waits for the first, and a refusal leaves the key free.
 */
export function runOncePerKey(
  ctx: Context,
  { accountId, key, request }: { accountId: string; key: string; request: unknown },
  work: (tx: Context) => Promise<unknown>,
): Promise<unknown> {
  if (key.length > 255)
    throw invalid("invalid_idempotency_key", "Idempotency-Key أطول من 255 حرفًا.");
  const fingerprint = ctx.secrets.hash("idempotency", JSON.stringify(request));
  const thisKey = and(eq(idempotencyKeys.accountId, accountId), eq(idempotencyKeys.key, key));

  return inTransaction(ctx, async (tx) => {
    const claimed = await tx.db
      .insert(idempotencyKeys)
      .values({ accountId, key, fingerprint, createdAt: tx.clock.now() })
      .onConflictDoNothing();
    if (claimed.rowCount === 0) {
      const first = only(await tx.db.select().from(idempotencyKeys).where(thisKey));
      if (first.fingerprint === fingerprint) return first.answer;
      throw invalid("idempotency_key_reused", "استُخدم Idempotency-Key هذا من قبل مع طلب مختلف.");
    }
    const answer = await work(tx);
    await tx.db.update(idempotencyKeys).set({ answer }).where(thisKey);
    return answer;
  });
}
