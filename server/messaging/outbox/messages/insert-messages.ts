import { and, getTableColumns, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { batched, insertForCalls } from "#server/platform/batched/batched";
import { insertMany, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { type Message, outbox } from "#shared/schema/outbox";

export type NewMessage = typeof outbox.$inferInsert & { id: string };
type Inserted = Pick<Message, "id" | "kind">;

const { position: _position, ruledOut: _ruledOut, ...COLUMNS } = getTableColumns(outbox);

/** The way that this guest's invitation was planned to go, unless it went by hand. */
function wayOfGuest(guestId: SQLWrapper): SQL {
  return sql`(select invitation.via from guests invited, outbox invitation
    where invited.id = ${guestId} and invitation.id = invited.invitation_id
      and not invitation.by_hand)`;
}

/** A guest's later messages follow their invitation, unless they name a number or go by hand. */
function followsInvitation({ guestId, kind, numberId, byHand, via }: NewMessage): boolean {
  return Boolean(guestId) && kind !== "invitation" && !numberId && !byHand && !via;
}

/** Passes, answers and codes are queued one at a time while somebody waits. */
const insertOne = batched(
  "insert_message",
  { ...COLUMNS, followedGuestId: outbox.guestId },
  (_db, calls) => {
    const { followedGuestId, ...values } = calls.args;
    const followed = wayOfGuest(followedGuestId);
    const insert = insertForCalls(outbox, calls, {
      ...values,
      via: sql`coalesce(${values.via}, ${followed})`,
      movable: sql`${values.movable} or ${followed} is not null`,
    });
    return {
      text: sql`with added as (${insert} on conflict (once_key) do nothing returning id)
      select ${calls.number} from ${calls.table} join added on added.id = ${values.id}`,
    };
  },
);

/** Gives the rows whose `onceKey` was new. */
export async function insertMessages(ctx: Context, rows: NewMessage[]): Promise<Inserted[]> {
  const [row] = rows;
  if (row && rows.length === 1) {
    const followedGuestId = followsInvitation(row) ? row.guestId : null;
    const added = await insertOne(ctx.db, { ...row, followedGuestId });
    return added.map(() => row);
  }
  const inserted = await ctx.db.execute<Inserted>(
    sql`${insertMany(outbox, rows)} on conflict (once_key) do nothing returning id, kind`,
  );
  const followers = rows.filter(followsInvitation).map(({ id }) => id);
  if (followers.length > 0) {
    const via = wayOfGuest(sql`outbox.guest_id`);
    await ctx.db
      .update(outbox)
      .set({ via, movable: true })
      .where(and(isAnyOf(outbox.id, followers), sql`${via} is not null`));
  }
  return inserted.rows;
}
