import { z } from "zod";
import { HOSTS, RSVPS } from "../basics/domain.ts";
import { GUEST_TEXT_LIMITS } from "../wedding/guest-rules.ts";
import { SEATING_LIMITS } from "../wedding/tables.ts";
import { done, id, line, whole } from "./fields.ts";
import { defineRoute } from "./route.ts";
import { ofSection } from "./sections.ts";

/** What a guest's `table` holds. A table is known by it, within its section. */
const label = line(GUEST_TEXT_LIMITS.table);
const size = whole(1, SEATING_LIMITS.chairs);
const names = z.array(label.min(1)).min(1).max(SEATING_LIMITS.guests);
const LONG_LIST_BYTES = 2 * 1024 * 1024;

const seatedGuest = z.object({
  id,
  name: z.string(),
  label: z.string(),
  group: z.string(),
  table: z.string(),
  rsvp: z.enum(RSVPS),
  chairs: z.number().describe("The seats accepted, or all that were offered until they answer"),
  party: id.describe("The same for guests who share a phone"),
});
export type SeatedGuest = z.output<typeof seatedGuest>;

const table = z.object({
  name: z.string(),
  size: z.number().nullable().describe("Null for one that is known only from guests' labels"),
  accepted: z.number().describe("Accepted seats. The table is over when they exceed its size"),
  waiting: z.number().describe("Chairs kept for guests who have not answered"),
  guests: z.array(seatedGuest),
});
export type TableView = z.output<typeof table>;

const seating = z.object({
  tables: z.array(table),
  unseated: z.array(seatedGuest),
  passesSent: z.boolean().describe("Passes have left, whose pictures keep the table of that time"),
});
export type Seating = z.output<typeof seating>;

const move = z.object({
  guestId: id,
  from: label.optional().describe("The guest is moved only if they are still at this table"),
  to: label.describe("A table's name, or empty for no table"),
});
export type Move = z.output<typeof move>;

const moves = z
  .array(z.object({ guestId: id, from: z.string(), to: z.string() }))
  .describe("Those that were made. To undo them, send them to `seat` with `from` and `to` swapped");
export type MadeMove = z.output<typeof moves>[number];

export const getSeating = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/tables",
  summary: "A section's tables with their guests, and who has none; decliners and reserves aside",
  roles: HOSTS,
  live: ["guests"],
  input: ofSection,
  example: {},
  output: seating,
});

const newTables = ofSection.extend({
  count: whole(1, SEATING_LIMITS.tables).default(1),
  size,
  name: label.optional().describe("One table's name, or what stands before the numbers of several"),
});
export type NewTables = z.output<typeof newTables>;

export const addTables = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/tables",
  summary: "Add tables of one size; they take the lowest numbers that are free",
  roles: HOSTS,
  input: newTables,
  example: { count: 12, size: 10 },
  output: z.object({ names: z.array(z.string()) }),
});

const tablesEdit = ofSection.extend({
  names,
  size: size.optional(),
  name: label.min(1).optional().describe("A new name for one table. Its guests' `table` follows"),
});
export type TablesEdit = z.output<typeof tablesEdit>;

export const updateTables = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/tables/update",
  summary: "Give tables a size, or rename one",
  roles: HOSTS,
  maxJsonBytes: LONG_LIST_BYTES,
  input: tablesEdit,
  example: { names: ["1"], size: 12 },
  output: done,
});

export const deleteTables = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/tables/delete",
  summary: "Delete tables; their guests stay, with no table",
  roles: HOSTS,
  maxJsonBytes: LONG_LIST_BYTES,
  input: ofSection.extend({ names }),
  example: { names: ["1"] },
  output: done,
});

export const seatGuests = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/tables/seat",
  summary: "Move guests to, between or from a section's tables, even to a full one",
  roles: HOSTS,
  maxJsonBytes: LONG_LIST_BYTES,
  input: ofSection.extend({ moves: z.array(move).min(1).max(SEATING_LIMITS.guests) }),
  example: { moves: [{ guestId: "0b9f6c1e-5d0a-4c57-9a3e-7f2d8e41b6c3", to: "" }] },
  output: z.object({
    moves,
    skipped: z.number().describe("Guests who are not in this section, or no longer at `from`"),
  }),
});

export const fillTables = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/tables/fill",
  summary: "Seat those who have no table, by group and with parties whole; nobody else is moved",
  roles: HOSTS,
  input: ofSection.extend({
    includePending: z.boolean().default(false).describe("Also those who have not answered"),
  }),
  example: { includePending: false },
  output: z.object({ moves, left: z.number().describe("Guests for whom no table had room") }),
});
