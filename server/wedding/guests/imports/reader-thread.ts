// Reads lists away from the thread that serves requests. See `reader-pool.ts`.

import { AppError } from "#server/platform/errors";
import type { Region } from "#shared/basics/phones";
import {
  type ImportChoices,
  type ImportPreview,
  PROBLEMS_A_PAGE,
} from "#shared/routes/guests/imports";
import { readGuests } from "../reader/read-guests.ts";
import { readTables } from "../reader/read-tables.ts";
import type { RefusalCode } from "../reader/refusals.ts";
import type { Table } from "../reader/table.ts";

export interface ReadRequest {
  /** A file, or the `tables` of an earlier result. */
  source: Uint8Array | string;
  region: Region;
  /** The phones that are already on the event's list. */
  listed: string[];
  choices?: ImportChoices;
}

/** `tables` and `guests` are JSON: one string crosses between threads far quicker than objects. */
export interface ReadResult {
  tables: string;
  guests: string;
  preview: Omit<ImportPreview, "id">;
}

export type ReadReply = ReadResult | { refused: RefusalCode };

const GUESTS_SHOWN = 50;

async function read({ source, region, listed, choices }: ReadRequest): Promise<ReadResult> {
  const detected: Table[] =
    typeof source === "string" ? JSON.parse(source) : await readTables(Buffer.from(source), region);
  const tables = detected.map((table, index) => ({
    ...table,
    columns: table.columns.map(({ heading, field }, at) => ({
      heading,
      field: choices?.columns[index]?.[at] ?? field,
    })),
  }));
  const { guests, problems } = readGuests(tables, region, choices?.fixes);
  const known = new Set(listed);
  const offset = choices?.problemOffset ?? 0;
  return {
    tables: typeof source === "string" ? source : JSON.stringify(detected),
    guests: JSON.stringify(guests),
    preview: {
      tables: tables.map(describeTable),
      ready: guests.length,
      alreadyListed: guests.filter(({ phone }) => known.has(phone)).length,
      seats: guests.reduce((total, { seats = 1 }) => total + seats, 0),
      guests: guests
        .slice(0, GUESTS_SHOWN)
        .map(({ name, phone, seats = 1, group = "" }) => ({ name, phone, seats, group })),
      problemCount: problems.length,
      problems: problems.slice(offset, offset + PROBLEMS_A_PAGE),
    },
  };
}

function describeTable({ name, columns, rows }: Table): ImportPreview["tables"][number] {
  const sampleAt = (at: number): string => rows.find(({ cells }) => cells[at])?.cells[at] ?? "";
  return {
    name,
    rows: rows.length,
    columns: columns.map((column, at) => ({ ...column, sample: sampleAt(at).slice(0, 60) })),
  };
}

/** A refusal is returned as its code, because an error loses its class between threads. */
export default function readOrRefuse(request: ReadRequest): Promise<ReadReply> {
  return read(request).catch((error: unknown) => {
    if (error instanceof AppError) return { refused: error.code as RefusalCode };
    throw error;
  });
}
