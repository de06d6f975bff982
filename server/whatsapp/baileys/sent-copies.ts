import { and, eq, gt, lte, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { DAY, HOUR, later } from "../../../shared/dates.ts";
import { sentCopies } from "../../../shared/schema/whatsapp-keys.ts";
import type { Context } from "../../platform/context.ts";
import { prepared } from "../../platform/database.ts";
import { HOURLY, type Job } from "../../platform/jobs.ts";
import { sharedTransaction } from "../../platform/shared-transaction.ts";
import type { OutgoingMessage } from "../channel.ts";

/** WhatsApp has replayed old requests after a reconnect, and guests got days-old messages again. */
const MAX_AGE_MS = DAY;

type Addressed = Pick<OutgoingMessage, "id" | "phone">;

export interface SentCopies {
  keep(message: Addressed & Pick<OutgoingMessage, "secret">, encoded: Uint8Array): Promise<void>;
  /** Only the phone that a message was written to can ask for it. */
  find(message: Addressed): Promise<Uint8Array | undefined>;
}

const insertCopy = prepared((db) =>
  db
    .insert(sentCopies)
    .values({
      numberId: sql.placeholder("numberId"),
      name: sql.placeholder("name"),
      sealed: sql.placeholder("sealed"),
      createdAt: sql.placeholder("createdAt"),
    })
    .onConflictDoUpdate({
      target: [sentCopies.numberId, sentCopies.name],
      set: { sealed: sql`excluded.sealed`, createdAt: sql`excluded.created_at` },
    })
    .prepare("insert_sent_copy"),
);

/** Copies are encrypted. One that holds a sign-in code never leaves this process's memory. */
export function sentCopiesOf(ctx: Context, numberId: string): SentCopies {
  const secret = new LRUCache<string, Uint8Array>({ max: 100, ttl: HOUR });
  const nameOf = ({ id, phone }: Addressed): string =>
    ctx.secrets.hash("sent-copy", `${phone}:${id}`);
  return {
    async keep(message, encoded) {
      const name = nameOf(message);
      if (message.secret) return void secret.set(name, encoded);
      const sealed = ctx.secrets.seal(`sent-copy:${name}`, Buffer.from(encoded).toString("base64"));
      const copy = { numberId, name, sealed, createdAt: ctx.clock.now() };
      await sharedTransaction(ctx, `copy:${name}`, (tx) => insertCopy(tx.db).execute(copy));
    },
    async find(message) {
      const name = nameOf(message);
      if (secret.has(name)) return secret.get(name);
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
      return row && Buffer.from(ctx.secrets.open(`sent-copy:${name}`, row.sealed), "base64");
    },
  };
}

function oldest(ctx: Context): Date {
  return later(ctx.clock.now(), -MAX_AGE_MS);
}

export const sweepSentCopies: Job = {
  name: "copies.sweep",
  schedule: HOURLY,
  run: (ctx) => ctx.db.delete(sentCopies).where(lte(sentCopies.createdAt, oldest(ctx))),
};
