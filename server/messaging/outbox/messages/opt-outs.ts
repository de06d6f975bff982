import { and, eq, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { defineSignal, emit } from "#server/platform/signals";
import { optOuts, outbox } from "#shared/schema/outbox";
import { cancelForPhone, cancelMessages } from "./cancel-messages.ts";

/** True of an outbox row whose phone has asked its sender, or the host of its event, to stop. */
export const OPTED_OUT = sql<boolean>`exists (
  select from opt_outs
  where opt_outs.host_id in (outbox.host_id, outbox.payer_id) and opt_outs.phone = outbox.phone)`;

/** Nothing of this host's reaches the phone until `optIn`, not even an answer. What waits is cancelled. */
export function optOut(ctx: Context, hostId: string, phone: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const createdAt = tx.clock.now();
    await tx.db.insert(optOuts).values({ hostId, phone, createdAt }).onConflictDoNothing();
    await cancelForPhone(tx, { hostId, phone }, "opted_out");
    announce(tx, hostId, "guests");
  });
}

export const phoneOptedIn = defineSignal<{ hostId: string; phone: string }>("phone.opted-in");

/** Undoes an opt-out, at the guest's own request. */
export function optIn(ctx: Context, hostId: string, phone: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { rowCount } = await tx.db
      .delete(optOuts)
      .where(and(eq(optOuts.hostId, hostId), eq(optOuts.phone, phone)));
    if (!rowCount) return;
    await emit(tx, phoneOptedIn, { hostId, phone });
    announce(tx, hostId, "guests");
  });
}

/** For guests who were given another phone. No sender would stop a message that goes by hand. */
export async function cancelToOptedOut(tx: Context, guestIds: string[]): Promise<void> {
  const waiting = await tx.db
    .select({ id: outbox.id })
    .from(outbox)
    .where(and(isAnyOf(outbox.guestId, guestIds), eq(outbox.status, "queued"), OPTED_OUT));
  await cancelMessages(
    tx,
    waiting.map(({ id }) => id),
    "opted_out",
  );
}

const selectOptedOut = prepared((db) =>
  db
    .select({ phone: optOuts.phone })
    .from(optOuts)
    .where(sql`${optOuts.hostId} = any(${sql.placeholder("hostIds")})`)
    .prepare("opted_out_phones"),
);

/** The phones that have asked any of these accounts to stop. */
export async function optedOutPhones(ctx: Context, ...hostIds: string[]): Promise<Set<string>> {
  const rows = await selectOptedOut(ctx.db).execute({ hostIds });
  return new Set(rows.map((row) => row.phone));
}
