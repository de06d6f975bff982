import { eq, type SQL } from "drizzle-orm";
import { batchedSelect } from "#server/platform/batched/batched";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import type { Database } from "#server/platform/database";
import { guests } from "#shared/schema/guests";
import { numbers } from "#shared/schema/numbers";
import type { outbox } from "#shared/schema/outbox";

type Row = typeof outbox.$inferInsert;

// The lock is the one that the insert takes anyway. Taking it now makes a co-host's removal come
// wholly before this reading or wholly after the commit.
function selectInviters(db: Database, whose: SQL) {
  return db
    .select({ id: guests.id, inviterId: guests.inviterId })
    .from(guests)
    .where(whose)
    .for("key share");
}

const inviterOfOne = batchedSelect("inviter_of_guest", { id: guests.id }, (db, { id }) =>
  selectInviters(db, eq(guests.id, id)),
);

/**
 * Makes a co-host the sender of each of these messages of the host's that is for the co-host's
 * guest. An answer in a chat with the host's own number stays the host's.
 */
export async function assignSenders(tx: Context, hostId: string, rows: Row[]): Promise<void> {
  const ids = rows.flatMap(({ guestId }) => guestId ?? []);
  if (ids.length === 0) return;
  const listed = await (ids.length === 1
    ? inviterOfOne(tx.db, { id: ids[0] })
    : selectInviters(tx.db, isAnyOf(guests.id, ids)));
  const inviters = new Map(listed.map(({ id, inviterId }) => [id, inviterId]));
  for (const row of rows) {
    const inviterId = row.guestId && inviters.get(row.guestId);
    if (!inviterId || (row.numberId && (await ownerOf(tx, row.numberId)) === hostId)) continue;
    row.hostId = inviterId;
    row.payerId = hostId;
  }
}

async function ownerOf(tx: Context, numberId: string): Promise<string | null | undefined> {
  const [number] = await tx.db
    .select({ hostId: numbers.hostId })
    .from(numbers)
    .where(eq(numbers.id, numberId));
  return number?.hostId;
}
