import { eq } from "drizzle-orm";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inPieces, inReportedPieces } from "#server/platform/pieces";
import { accessEvent } from "#server/wedding/events/access-event";
import { sectionsOf } from "#server/wedding/events/event-for-guest";
import type { GuestFilter } from "#shared/routes/guests/guests";
import { cohosts } from "#shared/schema/cohosts";
import type { Scan } from "#shared/schema/door";
import { guests } from "#shared/schema/guests";
import { DELIVERY_LABELS, LANGUAGE_LABELS, RSVP_LABELS } from "#shared/wedding/guest-labels";
import { linkWorks } from "#shared/wedding/link-payment";
import { filteredGuests } from "../list/filter-guests.ts";
import { inviteUrl } from "../list/view-guest.ts";
import { listWalkIns } from "../list/walk-ins.ts";
import { type GuestWithOptOut, guestWithOptOut } from "../opted-out.ts";
import type { Cell, Spreadsheet } from "./spreadsheet.ts";

/** The first eight headings are ones that the importer knows, so an export can be imported. */
const COLUMNS: Record<string, (guest: GuestWithOptOut, ctx: Context) => Cell> = {
  الاسم: (guest) => guest.name,
  اللقب: (guest) => guest.title,
  الجوال: (guest) => guest.phone,
  المقاعد: (guest) => guest.seats,
  المجموعة: (guest) => guest.group,
  الطاولة: (guest) => guest.table,
  اللغة: (guest) => LANGUAGE_LABELS[guest.language],
  ملاحظة: (guest) => guest.note,
  "حالة الدعوة": (guest) => (guest.reserve ? "احتياط" : DELIVERY_LABELS[guest.delivery ?? "none"]),
  الرد: (guest) => RSVP_LABELS[guest.rsvp],
  "المقاعد المؤكدة": (guest) => guest.acceptedSeats,
  "دخل القاعة": (guest) => guest.arrivedSeats,
  "رابط الدعوة": (guest, ctx) => (linkWorks(guest) ? inviteUrl(ctx, guest) : ""),
  "أوقف الرسائل": (guest) => (guest.optedOut ? "نعم" : ""),
  "وصف خاص": (guest) => guest.label,
};

function walkInRow({ walkInName, door, seats }: Scan, headings: string[], section: string): Cell[] {
  const cells: Record<string, Cell> = {
    الاسم: walkInName ?? "",
    القسم: section,
    ملاحظة: door,
    "حالة الدعوة": "دخول بلا دعوة",
    "دخل القاعة": seats,
  };
  return headings.map((heading) => cells[heading] ?? "");
}

export async function exportGuests(
  ctx: Context,
  actorId: string,
  eventId: string,
  filter: GuestFilter & { format?: string },
): Promise<Omit<Spreadsheet, "format">> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const hasCohosts = (await ctx.db.$count(cohosts, eq(cohosts.eventId, eventId))) > 0;
  const sections = await sectionsOf(ctx, eventId);
  const nameOf = (sectionId: string | null): string =>
    sections.find(({ id }) => id === sectionId)?.name ?? "";
  const columns = { ...COLUMNS };
  if (sections.length > 0) columns.القسم = (guest) => nameOf(guest.sectionId);
  if (hasCohosts) columns.الداعي = (guest) => guest.inviterName;
  const headings = Object.keys(columns);

  const listed = await ctx.db
    .select({ id: guests.id })
    .from(guests)
    .where(filteredGuests(access, filter))
    .orderBy(guests.position);
  // Walk-ins belong with the whole list or section, and with those who came.
  const { arrived, sectionId, format: _format, ...narrowing } = filter;
  const isWhole =
    arrived !== false && Object.values(narrowing).every((value) => value === undefined);
  const walkIns = isWhole ? await listWalkIns(ctx, access, actorId, sectionId) : [];

  async function* readRows(): AsyncGenerator<Cell[][]> {
    for await (const piece of inReportedPieces(ctx, "exporting", listed)) {
      const rows = await ctx.db
        .select(guestWithOptOut)
        .from(guests)
        .where(isAnyOf(guests.id, idsOf(piece)))
        .orderBy(guests.position);
      yield rows.map((guest) => Object.values(columns).map((cell) => cell(guest, ctx)));
    }
    for await (const piece of inPieces(walkIns)) {
      yield piece.map((walkIn) => walkInRow(walkIn, headings, nameOf(walkIn.walkInSectionId)));
    }
  }
  return { name: `مدعوو ${access.event.title}`, headings, pieces: readRows() };
}
