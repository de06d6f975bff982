import { and, eq, getTableColumns, gt, lte, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { OutgoingMessage } from "#server/messaging/manager/channel";
import { resendAsked } from "#server/messaging/manager/signals";
import { batched, insertForCalls } from "#server/platform/batched/batched";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { HOURLY, type Job } from "#server/platform/jobs";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { emit } from "#server/platform/signals";
import { DAY, HOUR, later } from "#shared/basics/dates";
import { sentCopies } from "#shared/schema/baileys";

/** A phone that was switched off asks only when it comes back, which may be days later. */
const MAX_AGE_MS = 14 * DAY;

type Addressed = Pick<OutgoingMessage, "id" | "phone">;

interface Copy {
  encoded: Uint8Array;
  outboxId: string | null;
}

export interface SentCopies {
  keep(
    message: Addressed & Pick<OutgoingMessage, "secret" | "outboxId">,
    encoded: Uint8Array,
  ): Promise<void>;
  /** Only the phone that a message was written to can ask for it, and only while it stands. */
  find(message: Addressed): Promise<Uint8Array | undefined>;
}

const insertCopy = batched("insert_sent_copy", getTableColumns(sentCopies), (_db, calls) => ({
  text: sql`${insertForCalls(sentCopies, calls, calls.args)}
    on conflict (number_id, name) do update set sealed = excluded.sealed, created_at = excluded.created_at`,
}));

/** Copies are encrypted. One that holds a sign-in code never leaves this process's memory. */
export function sentCopiesOf(ctx: Context, numberId: string): SentCopies {
  const secret = new LRUCache<string, Copy>({ max: 100, ttl: HOUR });
  const nameOf = ({ id, phone }: Addressed): string =>
    ctx.secrets.hash("sent-copy", `${phone}:${id}`);
  return {
    async keep(message, encoded) {
      const name = nameOf(message);
      const { outboxId = null } = message;
      if (message.secret) return void secret.set(name, { encoded, outboxId });
      const sealed = ctx.secrets.seal(`sent-copy:${name}`, Buffer.from(encoded).toString("base64"));
      const copy = { numberId, name, sealed, outboxId, createdAt: ctx.clock.now() };
      await sharedTransaction(ctx, `copy:${name}`, (tx) => insertCopy(tx.db, copy));
    },
    async find(message) {
      const name = nameOf(message);
      const copy = secret.get(name) ?? (await readCopy(ctx, numberId, name));
      return copy && (await mayResend(ctx, copy)) ? copy.encoded : undefined;
    },
  };
}

async function readCopy(ctx: Context, numberId: string, name: string): Promise<Copy | undefined> {
  const [row] = await ctx.db
    .select()
    .from(sentCopies)
    .where(
      and(
        eq(sentCopies.numberId, numberId),
        eq(sentCopies.name, name),
        gt(sentCopies.createdAt, oldest(ctx)),
      ),
    );
  if (!row) return undefined;
  const encoded = Buffer.from(ctx.secrets.open(`sent-copy:${name}`, row.sealed), "base64");
  return { encoded, outboxId: row.outboxId };
}

/** A copy that names no outbox row stands by its age alone. */
async function mayResend(ctx: Context, { outboxId }: Copy): Promise<boolean> {
  let allowed = true;
  const refuse = (): void => {
    allowed = false;
  };
  if (outboxId) await emit(ctx, resendAsked, { outboxId, refuse });
  return allowed;
}

/** These messages can no longer be sent again. */
export async function deleteCopies(ctx: Context, outboxIds: string[]): Promise<void> {
  await ctx.db.delete(sentCopies).where(isAnyOf(sentCopies.outboxId, outboxIds));
}

function oldest(ctx: Context): Date {
  return later(ctx.clock.now(), -MAX_AGE_MS);
}

export const sweepSentCopies: Job = {
  name: "copies.sweep",
  schedule: HOURLY,
  run: (ctx) => ctx.db.delete(sentCopies).where(lte(sentCopies.createdAt, oldest(ctx))),
};
