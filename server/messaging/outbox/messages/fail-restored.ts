import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { outbox } from "#shared/schema/outbox";
import { UNKNOWN_BY_RESTORE } from "./mark-queued-unknown.ts";
import { moveMessages } from "./move-messages.ts";

/** Fails, and so refunds, a message that a restore left `unknown` and that cannot have arrived. */
export async function failRestored(ctx: Context, id: string, reason: string): Promise<void> {
  const which = sql`${outbox.id} = ${id} and ${UNKNOWN_BY_RESTORE}`;
  await moveMessages(ctx, which, { status: "failed", reason });
}
