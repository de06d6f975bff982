import { getTableColumns, sql } from "drizzle-orm";
import { insertMany } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { type Message, outbox } from "#shared/schema/outbox";

type Row = typeof outbox.$inferInsert;
type Inserted = Pick<Message, "id" | "kind">;

const { position: _position, ruledOut: _ruledOut, ...COLUMNS } = getTableColumns(outbox);

/** Passes, answers and codes are queued one at a time while somebody waits. */
const insertOne = prepared((db) => {
  const values = Object.keys(COLUMNS).map((name) => [name, sql`${sql.placeholder(name)}`]);
  return db
    .insert(outbox)
    .values(Object.fromEntries(values) as Row)
    .onConflictDoNothing({ target: outbox.onceKey })
    .returning({ id: outbox.id, kind: outbox.kind })
    .prepare("insert_message");
});

/** Gives the rows whose `onceKey` was new. */
export async function insertMessages(ctx: Context, rows: Row[]): Promise<Inserted[]> {
  const [row] = rows;
  if (row && rows.length === 1) {
    const values = Object.keys(COLUMNS).map((name) => [name, row[name as keyof Row] ?? null]);
    return insertOne(ctx.db).execute(Object.fromEntries(values));
  }
  const inserted = await ctx.db.execute<Inserted>(
    sql`${insertMany(outbox, rows)} on conflict (once_key) do nothing returning id, kind`,
  );
  return inserted.rows;
}
