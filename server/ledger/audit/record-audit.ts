import type { Context } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import type { AuditAction, AuditDetail } from "#shared/admin/audit-words";
import { auditLog } from "#shared/schema/audit";

export interface AuditEntry {
  action: AuditAction;
  /** Null when the platform itself acted. */
  actor: Partial<Pick<Actor, "id" | "address" | "key">> | null;
  /** The account that it was done to. */
  subjectId?: string;
  /** Never a secret, a name or a phone. */
  detail?: Partial<Record<AuditDetail, string | number | boolean | null>>;
}

/** Call it in the same transaction as the action, so that both are stored or neither is. */
export async function recordAudit(
  ctx: Context,
  { action, actor, subjectId, detail }: AuditEntry,
): Promise<void> {
  await ctx.db.insert(auditLog).values({
    action,
    actorId: actor?.id,
    address: actor?.address,
    subjectId,
    detail: { ...detail, ...(actor?.key && { keyId: actor.key.id }) },
    createdAt: ctx.clock.now(),
  });
}
