import { desc, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { cloudMessages } from "#shared/schema/cloud";
import { outbox } from "#shared/schema/outbox";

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

/** Stores whom a message went to. Only its statuses, and replies that quote it, tell. */
export async function recordRecipient(ctx: Context, metaId: string, userId: string): Promise<void> {
  await ctx.db
    .update(cloudMessages)
    .set({ userId: hashUser(ctx, userId) })
    .where(eq(cloudMessages.metaId, hash(ctx, metaId)));
}

/** The phone at which we last wrote to this person. It is forgotten with the messages. */
export async function phoneOfUser(ctx: Context, userId: string): Promise<string | undefined> {
  const [row] = await ctx.db
    .select({ phone: outbox.phone })
    .from(cloudMessages)
    .innerJoin(outbox, eq(outbox.wireId, cloudMessages.wireId))
    .where(eq(cloudMessages.userId, hashUser(ctx, userId)))
    .orderBy(desc(cloudMessages.createdAt))
    .limit(1);
  return row?.phone;
}

function hashUser(ctx: Context, userId: string): string {
  return ctx.secrets.hash("cloud-user", userId);
}

function hash(ctx: Context, metaId: string): string {
  return ctx.secrets.hash("cloud-message", metaId);
}
