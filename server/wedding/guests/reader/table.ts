import type { ColumnField } from "#shared/wedding/guest-rules";

export interface Row {
  /** As the host would find it: the row of a sheet, the line of a text, the place of a contact. */
  number: number;
  cells: string[];
  /** From the sheet's name or a heading above the row. A cell in a group column overrides it. */
  group?: string;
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

/** Rows that share their columns. Every kind of list becomes one or more of these. */
export interface Table {
  /** Tells it from the other tables of the file. */
  name: string;
  columns: Column[];
  rows: Row[];
}

export function columnsOf(...fields: ColumnField[]): Column[] {
  return fields.map((field) => ({ heading: "", field }));
}
