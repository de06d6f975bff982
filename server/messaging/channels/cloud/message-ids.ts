import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { cloudMessages } from "#shared/schema/cloud";

/** Stores Meta's id beside ours. Called for the response and each status, as either may be lost. */
export async function pairIds(ctx: Context, metaId: string, wireId: string): Promise<void> {
  await ctx.db
    .insert(cloudMessages)
    .values({ metaId: hash(ctx, metaId), wireId, createdAt: ctx.clock.now() })
    .onConflictDoNothing();
}

export async function wireIdOf(ctx: Context, metaId: string): Promise<string | undefined> {
  const [row] = await ctx.db
    .select()
    .from(cloudMessages)
    .where(eq(cloudMessages.metaId, hash(ctx, metaId)));
  return row?.wireId;
}

function hash(ctx: Context, metaId: string): string {
  return ctx.secrets.hash("cloud-message", metaId);
}
