import { and, getTableColumns, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { type Message, outbox } from "#shared/schema/outbox";

type Row = typeof outbox.$inferInsert;
type Inserted = Pick<Message, "id" | "kind">;

const { position: _position, ruledOut: _ruledOut, ...COLUMNS } = getTableColumns(outbox);

/** The way that this guest's invitation was planned to go, unless it went by hand. */
function wayOfGuest(guestId: SQLWrapper): SQL {
  return sql`(select invitation.via from guests invited, outbox invitation
    where invited.id = ${guestId} and invitation.id = invited.invitation_id
      and not invitation.by_hand)`;
}

/** A guest's later messages follow their invitation, unless they name a number or go by hand. */
function followsInvitation({ guestId, kind, numberId, byHand, via }: Row): boolean {
  return Boolean(guestId) && kind !== "invitation" && !numberId && !byHand && !via;
}

/** Passes, answers and codes are queued one at a time while somebody waits. */
const insertOne = prepared((db) => {
  const values = Object.keys(COLUMNS).map((name) => [name, sql`${sql.placeholder(name)}`]);
  const followed = wayOfGuest(sql.placeholder("followedGuestId"));
  const way = {
    via: sql`coalesce(${sql.placeholder("via")}, ${followed})`,
    movable: sql`${sql.placeholder("movable")} or ${followed} is not null`,
  };
  return db
    .insert(outbox)
    .values({ ...(Object.fromEntries(values) as Row), ...way })
    .onConflictDoNothing({ target: outbox.onceKey })
    .returning({ id: outbox.id, kind: outbox.kind })
    .prepare("insert_message");
});

/** Gives the rows whose `onceKey` was new. */
export async function insertMessages(ctx: Context, rows: Row[]): Promise<Inserted[]> {
  const [row] = rows;
  if (row && rows.length === 1) {
    const values = Object.keys(COLUMNS).map((name) => [name, row[name as keyof Row] ?? null]);
    const followedGuestId = followsInvitation(row) ? row.guestId : null;
    return insertOne(ctx.db).execute({ ...Object.fromEntries(values), followedGuestId });
  }
  const inserted = await ctx.db.execute<Inserted>(
    sql`${insertMany(outbox, rows)} on conflict (once_key) do nothing returning id, kind`,
  );
  const followers = rows.filter(followsInvitation).flatMap(({ id }) => id ?? []);
  if (followers.length > 0) {
    const via = wayOfGuest(sql`outbox.guest_id`);
    await ctx.db
      .update(outbox)
      .set({ via, movable: true })
      .where(and(isAnyOf(outbox.id, followers), sql`${via} is not null`));
  }
  return inserted.rows;
}
