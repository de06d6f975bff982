import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import {
  COLUMN_FIELDS,
  GUEST_TEXT_LIMITS,
  IMPORT_LIMITS,
  MEGABYTE,
  PROBLEM_CODES,
  WARNING_CODES,
} from "../../wedding/guest-rules.ts";
import { done, id, line, paragraph } from "../fields.ts";
import { defineRoute } from "../route.ts";

const rowKey = z.int().min(0).describe("Names a row within its import");

const rowProblem = z.object({
  key: rowKey,
  sheet: z.string(),
  row: z.number(),
  code: z.enum(PROBLEM_CODES),
  message: z.string(),
  name: z.string(),
  phone: z.string(),
  seats: z.string(),
  canConfirm: z.boolean().describe("The phone may be a mobile in a new range: see `confirmPhone`"),
});
export type RowProblem = z.output<typeof rowProblem>;

const rowFix = z.object({
  key: rowKey,
  name: line(1000).optional(),
  label: line(GUEST_TEXT_LIMITS.label).optional(),
  phone: line(1000).optional(),
  seats: line(40).optional(),
  title: line(GUEST_TEXT_LIMITS.title).optional(),
  group: line(GUEST_TEXT_LIMITS.group).optional(),
  note: paragraph(GUEST_TEXT_LIMITS.note).optional(),
  withoutPhone: z.boolean().optional().describe("Keeps the row as a guest with no phone"),
  sharesPhone: z.boolean().optional().describe("A different person on the phone of another guest"),
  skip: z.boolean().optional(),
  checked: z
    .boolean()
    .optional()
    .describe("Clears the row's warnings, and keeps it even if hidden or struck out"),
  confirmPhone: z.boolean().optional().describe("Accepts a mobile in a range that is not known"),
});
export type RowFix = z.output<typeof rowFix>;

const previewGuest = z.object({
  key: rowKey,
  sheet: z.string(),
  row: z.number(),
  name: z.string(),
  label: z.string(),
  title: z.string(),
  phone: z.string(),
  sharesPhone: z.boolean(),
  seats: z.number(),
  sectionId: id.nullable(),
  group: z.string(),
  note: z.string(),
  warnings: z.array(z.object({ code: z.enum(WARNING_CODES), message: z.string() })),
});
export type PreviewGuest = z.output<typeof previewGuest>;

const importPreview = z.object({
  id,
  tables: z.array(
    z.object({
      name: z.string(),
      rows: z.number(),
      columns: z.array(
        z.object({ heading: z.string(), field: z.enum(COLUMN_FIELDS), sample: z.string() }),
      ),
      layouts: z
        .array(z.object({ label: z.string(), guests: z.array(previewGuest) }))
        .describe("Empty, or the ways in which the table can be read, each with its first guests"),
    }),
  ),
  ready: z.number().describe("Rows that were read as guests"),
  sections: z
    .array(z.object({ id, name: z.string(), guests: z.number() }))
    .describe("Each of the event's sections, with how many of them it gets"),
  alreadyListed: z.number().describe("Those of them whose phone is on the event's list"),
  seats: z.number(),
  guests: z.array(previewGuest).describe("One page of them"),
  doubtfulCount: z.number(),
  doubtful: z.array(previewGuest).describe("One page of those of them that have warnings"),
  skippedCount: z.number(),
  skipped: z
    .array(z.object({ row: z.number(), text: z.string() }))
    .describe("The first lines that were taken for titles, totals or a chat's notices"),
  problemCount: z.number(),
  missingPhoneCount: z.number().describe("Those of the problems that `keepWithoutPhone` settles"),
  problems: z.array(rowProblem).describe("One page of the rows that would be left out"),
});
export type ImportPreview = z.output<typeof importPreview>;

export const PROBLEMS_A_PAGE = 20;
export const GUESTS_A_PAGE = 50;

const importChoices = z.object({
  columns: z
    .array(z.array(z.enum(COLUMN_FIELDS)))
    .default([])
    .describe("The field of each column of each table. What is left out stays as first detected"),
  layouts: z
    .array(z.int().min(0).nullable())
    .default([])
    .describe(
      "The layout chosen for each table that offers some. Choosing may change the rows' keys",
    ),
  sectionId: id.optional().describe("For the rows whose cells, heading and sheet name no section"),
  fixes: z.array(rowFix).max(IMPORT_LIMITS.rows).default([]),
  keepWithoutPhone: z.boolean().optional().describe("Keeps every row that has a name and no phone"),
  problemOffset: z.int().min(0).default(0),
  doubtfulOffset: z.int().min(0).default(0),
  guestOffset: z.int().min(0).default(0),
});
export type ImportChoices = z.output<typeof importChoices>;

export const startImport = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/imports",
  summary: "Read a file or pasted text, sent as the body, and preview its guests",
  roles: HOSTS,
  bytes: { max: IMPORT_LIMITS.megabytes * MEGABYTE },
  output: importPreview,
});

export const reviseImport = defineRoute({
  method: "PUT",
  path: "/api/imports/:importId",
  summary: "Replace an import's layouts, column mapping and row fixes, and preview it again",
  roles: HOSTS,
  maxJsonBytes: 2 * MEGABYTE,
  input: importChoices,
  example: { fixes: [{ key: 0, phone: "0550000101" }] },
  output: importPreview,
});

export const finishImport = defineRoute({
  method: "POST",
  path: "/api/imports/:importId/finish",
  summary: "Add the guests of the latest preview, all or none",
  roles: HOSTS,
  idempotent: true,
  input: z.object({ duplicates: z.enum(["skip", "update"]).default("skip") }),
  example: { duplicates: "skip" },
  output: z.object({ added: z.number(), updated: z.number(), skipped: z.number() }),
});

export const countSharedContacts = defineRoute({
  method: "GET",
  path: "/api/shared-contacts",
  summary: "Count the contacts that the host shared in their number's chat with itself",
  roles: HOSTS,
  live: ["guests"],
  output: z.object({ waiting: z.number() }),
});

export const importSharedContacts = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/imports/shared-contacts",
  summary: "Preview the shared contacts as an import",
  roles: HOSTS,
  output: importPreview,
});

export const discardSharedContacts = defineRoute({
  method: "DELETE",
  path: "/api/shared-contacts",
  summary: "Discard the shared contacts that are waiting",
  roles: HOSTS,
  output: done,
});
