import { and, eq, isNull } from "drizzle-orm";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { DAY, later } from "#shared/basics/dates";
import { accounts } from "#shared/schema/accounts";

/** Writes to every admin who has a phone, once for each `onceKey`. */
export async function notifyAdmins(ctx: Context, onceKey: string, text: string): Promise<void> {
  const admins = await ctx.db
    .select({ id: accounts.id, phone: accounts.phone })
    .from(accounts)
    .where(and(eq(accounts.role, "admin"), isNull(accounts.suspension)));
  const expiresAt = later(ctx.clock.now(), 3 * DAY);
  await queueMessages(
    ctx,
    null,
    admins.flatMap(({ id, phone }) =>
      phone ? { kind: "notice" as const, phone, text, onceKey: `${onceKey}:${id}`, expiresAt } : [],
    ),
  );
}
