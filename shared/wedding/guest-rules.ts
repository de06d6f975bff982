/** The maximum length of each of a guest's text fields. */
export const GUEST_TEXT_LIMITS = {
  name: 120,
  label: 120,
  title: 40,
  group: 60,
  table: 20,
  note: 300,
} as const;

/** How many guests of one event may share a phone. */
export const MAX_ON_ONE_PHONE = 6;

export const IMPORT_LIMITS = {
  megabytes: 20,
  unzippedMegabytes: 100,
  rows: 50_000,
  pdfPages: 500,
} as const;
export const MEGABYTE = 2 ** 20;

/** What a column of an imported list can hold. */
export const COLUMN_FIELDS = [
  "name",
  "firstName",
  "middleName",
  "lastName",
  "privateLabel",
  "title",
  "mobile",
  "phone",
  "countryCode",
  "seats",
  "companions",
  "section",
  "group",
  "table",
  "language",
  "note",
  "ignore",
] as const;
export type ColumnField = (typeof COLUMN_FIELDS)[number];

/** Why a row of an imported list is left out. */
export const PROBLEM_CODES = [
  "missing_name",
  "unreadable_name",
  "long_name",
  "missing_phone",
  "invalid_phone",
  "rounded_phone",
  "landline",
  "invalid_seats",
  "duplicate",
  "hidden_row",
  "struck_out",
  "scanned_page",
] as const;
export type ProblemCode = (typeof PROBLEM_CODES)[number];

/** Why a row that is kept is worth a look. */
export const WARNING_CODES = [
  "unsure_layout",
  "paired_in_order",
  "unsure_name",
  "private_label",
  "unsure_seats",
  "several_people",
  "unread_words",
  "unknown_section",
  "maybe_not_invited",
  "assumed_country",
  "reversed_phone",
] as const;
export type WarningCode = (typeof WARNING_CODES)[number];
