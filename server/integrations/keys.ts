import { and, eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict, found } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { randomToken } from "#server/platform/secrets";
import { type ApiKey, apiKeys } from "#shared/schema/integrations";

const MAX_KEYS = 20;

export function hashKey(ctx: Context, key: string): string {
  return ctx.secrets.hash("api-key", key);
}

export function listKeys(ctx: Context, accountId: string): Promise<ApiKey[]> {
  return ctx.db
    .select()
    .from(apiKeys)
    .where(eq(apiKeys.accountId, accountId))
    .orderBy(apiKeys.createdAt);
}

/** Returns the key. Only its hash is stored, so it cannot be read later. */
export function createKey(
  ctx: Context,
  actor: Actor,
  details: Pick<ApiKey, "name" | "access">,
): Promise<ApiKey & { key: string }> {
  return inTransaction(ctx, async (tx) => {
    if ((await listKeys(tx, actor.id)).length >= MAX_KEYS) {
      throw conflict("too_many_keys", `للحساب ${MAX_KEYS} مفتاحًا على الأكثر. احذف ما لا تستعمله.`);
    }
    const key = `inv_${randomToken(30)}`;
    const values = {
      ...details,
      accountId: actor.id,
      hash: hashKey(tx, key),
      ending: key.slice(-4),
      createdAt: tx.clock.now(),
    };
    const row = only(await tx.db.insert(apiKeys).values(values).returning());
    await recordAudit(tx, {
      action: "key.created",
      actor,
      subjectId: actor.id,
      detail: { keyId: row.id, access: row.access },
    });
    return { ...row, key };
  });
}

export function revokeKey(ctx: Context, actor: Actor, keyId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    found(
      await tx.db
        .delete(apiKeys)
        .where(and(eq(apiKeys.id, keyId), eq(apiKeys.accountId, actor.id)))
        .returning(),
    );
    await recordAudit(tx, { action: "key.revoked", actor, subjectId: actor.id, detail: { keyId } });
  });
}
