import type { ColumnField, WarningCode } from "#shared/wedding/guest-rules";

/** A reason for the host to look at a row. `words` are those of the list that raised it. */
export interface Doubt {
  code: WarningCode;
  words?: string;
}

export interface Row {
  /** As the host would find it: the row of a sheet, the line of a text, the place of a contact. */
  number: number;
  cells: string[];
  /** The nearest heading above the row. It is the guest's group, unless a cell gives one. */
  heading?: string;
  /** The sheet's name, where that is the group of a row with no other. */
  group?: string;
  doubts?: Doubt[];
  /** Why the row is left out until the host asks for it. */
  leftOut?: "hidden_row" | "struck_out" | "scanned_page";
}

/** Cells, before anything is known of what they mean. Blank rows are left out. */
export interface Sheet {
  name: string;
  rows: Row[];
}

export interface Column {
  heading: string;
  field: ColumnField;
}

/** One way to read a table: the columns or rows that it has instead of the table's own. */
export interface Layout {
  label: string;
  columns?: Column[];
  rows?: Row[];
}

/** A line that is no guest: a title, a total, a chat's own notice. */
export interface SkippedLine {
  row: number;
  text: string;
}

/** Rows that share their columns. Every kind of list becomes one or more of these. */
export interface Table {
  /** Its sheet's name, which tells it from the other tables of the file. */
  name: string;
  columns: Column[];
  rows: Row[];
  /** Present when more than one fits, for the host to choose. The first is the table as it is. */
  layouts?: Layout[];
  skipped?: SkippedLine[];
}

export function columnsOf(...fields: ColumnField[]): Column[] {
  return fields.map((field) => ({ heading: "", field }));
}

export function asSkipped({ number, cells }: Row): SkippedLine {
  return { row: number, text: cells.filter(Boolean).join(" ").slice(0, 200) };
}
