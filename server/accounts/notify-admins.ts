import { and, eq, isNull } from "drizzle-orm";
import { DAY, later } from "../../shared/dates.ts";
import { accounts } from "../../shared/schema/accounts.ts";
import { queueMessages } from "../outbox/queue-messages.ts";
import type { Context } from "../platform/context.ts";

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
