import { and, eq, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { found } from "#server/platform/errors";
import { inReportedPieces } from "#server/platform/pieces";
import { requireSection } from "#server/wedding/events/require-section";
import type { GuestDetails } from "#shared/routes/guests/guests";
import { guestImports, sharedContacts } from "#shared/schema/guest-imports";
import { guests } from "#shared/schema/guests";
import { reportChanged, seatColumns } from "../edit/guest-changes.ts";
import { insertGuests } from "../edit/insert-guests.ts";
import { lockForEdit } from "../edit/lock-for-edit.ts";
import { moveToSection } from "../edit/move-to-section.ts";
import { searchText } from "../edit/search-text.ts";
import { HAS_PHONE, PHONE_MATES } from "../shared-phones.ts";
import { accessImport, IMPORT_GONE } from "./access-import.ts";
import { unpackGuests } from "./stored-lists.ts";

/** Adds the guests of the latest preview, all or none. A second click finds the import gone. */
export function finishImport(
  ctx: Context,
  actorId: string,
  importId: string,
  { duplicates }: { duplicates: "skip" | "update" },
): Promise<{ added: number; updated: number; skipped: number }> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessImport(tx, actorId, importId);
    const draft = found(
      await tx.db
        .delete(guestImports)
        .where(eq(guestImports.id, importId))
        .returning({ guests: guestImports.guests, sharedIds: guestImports.sharedIds }),
      IMPORT_GONE,
    );
    const list = await unpackGuests(draft.guests);
    const updated = duplicates === "update" ? await updateExisting(tx, actorId, event.id, list) : 0;
    for (const sectionId of new Set(list.map((guest) => guest.sectionId))) {
      await requireSection(tx, event, sectionId, { lock: true });
    }
    const added = await insertGuests(tx, event, list, actorId);
    await tx.db
      .update(sharedContacts)
      .set({ vcards: [] })
      .where(isAnyOf(sharedContacts.id, draft.sharedIds));
    return { added, updated, skipped: list.length - added - updated };
  });
}

/** A phone tells who a row is only while it is one person's. Otherwise the name must match too. */
const IS_GIVEN_GUEST = sql`${guests.phone} = given.phone and (${guests.name} = given.name
  or ${HAS_PHONE} and given."sharesPhone" is not true and not exists (select from ${PHONE_MATES}))`;

/**
 * Overwrites only what the list gives: a blank cell erases nothing. Another inviter's guests stay.
 * So does the section of a guest who has been invited, since moving them would write to them.
 */
async function updateExisting(
  tx: Context,
  actorId: string,
  eventId: string,
  list: GuestDetails[],
): Promise<number> {
  const access = await lockForEdit(tx, actorId, eventId);
  const { event, ownGuests } = access;
  const guestIds: string[] = [];
  for await (const piece of inReportedPieces(tx, "adding", list)) {
    const json = JSON.stringify(piece.map((guest) => ({ ...guest, folded: searchText(guest) })));
    const rows = await tx.db
      .update(guests)
      .set({
        name: sql`given.name`,
        label: sql`coalesce(given.label, ${guests.label})`,
        foldedName: sql`given.folded || case when given.label is null
          then coalesce(substring(${guests.foldedName} from E'\\n.*'), '') else '' end`,
        title: sql`coalesce(given.title, ${guests.title})`,
        group: sql`coalesce(given.group, ${guests.group})`,
        table: sql`coalesce(given.table, ${guests.table})`,
        language: sql`coalesce(given.language, ${guests.language})`,
        note: sql`coalesce(given.note, ${guests.note})`,
        ...seatColumns(sql`coalesce(given.seats, ${guests.seats})`),
      })
      .from(
        sql`json_to_recordset(${json}) as given(phone text, "sharesPhone" boolean, name text, label text,
          folded text, title text,
          seats int, "group" text, "table" text, language text, note text, "sectionId" uuid)`,
      )
      .where(and(ownGuests, IS_GIVEN_GUEST))
      .returning({
        id: guests.id,
        delivery: guests.delivery,
        sectionId: sql<string | null>`given."sectionId"`,
      });
    const uninvited = rows.filter(({ delivery }) =>
      [null, "failed", "cancelled"].includes(delivery),
    );
    for (const [sectionId, alike] of Map.groupBy(uninvited, (row) => row.sectionId ?? undefined)) {
      await moveToSection(
        tx,
        access,
        alike.map(({ id }) => id),
        { sectionId, notify: false },
      );
    }
    guestIds.push(...rows.map(({ id }) => id));
  }
  await reportChanged(tx, event, guestIds);
  return guestIds.length;
}
