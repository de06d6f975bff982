import { desc, max, sql } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { only, prepared } from "#server/platform/database";
import type { Actor } from "#server/platform/http/binding";
import { type PrivacyPolicy, privacyPolicies } from "#shared/schema/policies";
import { DEFAULT_POLICY } from "./default-policy.ts";

const FIRST_VERSION = 1;

/** Stored rather than read from the code, so that a new release cannot reword what was accepted. */
export async function ensureFirstPolicy(ctx: Context): Promise<void> {
  await ctx.db
    .insert(privacyPolicies)
    .values({ version: FIRST_VERSION, text: DEFAULT_POLICY, publishedAt: ctx.clock.now() })
    .onConflictDoNothing();
}

const latestVersion = prepared((db) =>
  db
    .select({ version: max(privacyPolicies.version) })
    .from(privacyPolicies)
    .prepare("policy_version"),
);

export async function policyVersion(ctx: Context): Promise<number> {
  return only(await latestVersion(ctx.db).execute()).version ?? FIRST_VERSION;
}

export async function getPolicy(ctx: Context): Promise<PrivacyPolicy> {
  return only(
    await ctx.db.select().from(privacyPolicies).orderBy(desc(privacyPolicies.version)).limit(1),
  );
}

/** Unchanged text makes no new version, so a double click does not ask everyone to accept twice. */
export function publishPolicy(ctx: Context, actor: Actor, text: string): Promise<PrivacyPolicy> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('privacy policy'))`);
    const present = await getPolicy(tx);
    if (present.text === text) return present;
    const policy = { version: present.version + 1, text, publishedAt: tx.clock.now() };
    await tx.db.insert(privacyPolicies).values(policy);
    await recordAudit(tx, {
      action: "policy.published",
      actor,
      detail: { version: policy.version },
    });
    return policy;
  });
}
