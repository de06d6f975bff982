import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { outbox } from "#shared/schema/outbox";
import { moveMessages } from "./move-messages.ts";

export type HandOutcome = "sent" | "not_on_whatsapp";

/** Only the first outcome counts, so a message that was marked sent cannot be refunded. */
export async function recordHandOutcome(
  ctx: Context,
  id: string,
  outcome: HandOutcome,
): Promise<void> {
  await moveMessages(
    ctx,
    sql`${outbox.id} = ${id} and ${outbox.byHand} and ${outbox.status} = 'queued'`,
    outcome === "sent"
      ? { status: "sent", leftAt: ctx.clock.now() }
      : { status: "failed", reason: outcome },
  );
}
