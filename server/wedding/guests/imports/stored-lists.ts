// How a preview's tables and guests are kept: as lines of compressed JSON, one for each piece. The whole
// is never one JSON text, which for a wide list is 100 MB. Earlier releases kept plain JSON.

import { setImmediate as nextTurn } from "node:timers/promises";
import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import { PIECE_SIZE } from "#server/platform/pieces";
import type { GuestDetails } from "#shared/routes/guests/guests";
import type { Row, Table } from "../reader/table.ts";

function lineOf(value: unknown): string {
  const options = { level: constants.Z_BEST_SPEED };
  return deflateRawSync(JSON.stringify(value), options).toString("base64");
}

function linesOf(items: unknown[]): string[] {
  return Array.from({ length: Math.ceil(items.length / PIECE_SIZE) }, (_, at) =>
    lineOf(items.slice(at * PIECE_SIZE, (at + 1) * PIECE_SIZE)),
  );
}

function* valuesIn<Value>(stored: string): Generator<Value> {
  for (const line of stored.split("\n").filter(Boolean)) {
    yield JSON.parse(inflateRawSync(Buffer.from(line, "base64")).toString());
  }
}

function isPlainJson(stored: string): boolean {
  return stored.startsWith("[");
}

/** Each table is a line without its rows, followed by theirs. */
export function packTables(tables: Table[]): string {
  return tables.flatMap(({ rows, ...table }) => [lineOf(table), ...linesOf(rows)]).join("\n");
}

export function unpackTables(stored: string): Table[] {
  if (isPlainJson(stored)) return JSON.parse(stored);
  const tables: Table[] = [];
  for (const value of valuesIn<Omit<Table, "rows"> | Row[]>(stored)) {
    if (Array.isArray(value)) tables.at(-1)?.rows.push(...value);
    else tables.push({ ...value, rows: [] });
  }
  return tables;
}

export function packGuests(guests: GuestDetails[]): string {
  return linesOf(guests).join("\n");
}

/** The only one of these that runs on the thread that serves requests. */
export async function unpackGuests(stored: string): Promise<GuestDetails[]> {
  if (isPlainJson(stored)) return JSON.parse(stored);
  const guests: GuestDetails[] = [];
  for (const piece of valuesIn<GuestDetails[]>(stored)) {
    guests.push(...piece);
    await nextTurn();
  }
  return guests;
}
