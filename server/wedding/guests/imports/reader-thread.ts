// Reads lists away from the thread that serves requests. See `reader-pool.ts`.

import { AppError } from "#server/platform/errors";
import type { Region } from "#shared/basics/phones";
import type { ImportChoices, ImportPreview } from "#shared/routes/guests/imports";
import { readTables } from "../reader/read-tables.ts";
import type { RefusalCode } from "../reader/refusals.ts";
import type { Table } from "../reader/table.ts";
import { buildPreview } from "./build-preview.ts";
import { packGuests, packTables, unpackTables } from "./stored-lists.ts";

export interface ReadRequest {
  /** A file, or the `tables` of an earlier result. */
  source: Uint8Array | string;
  region: Region;
  /** The phones that are already on the event's list. */
  listed: string[];
  sections?: { id: string; name: string }[];
  choices?: ImportChoices;
}

/** `tables` and `guests` are packed for storing, and one string crosses between threads far quicker than objects. */
export interface ReadResult {
  tables: string;
  guests: string;
  preview: Omit<ImportPreview, "id">;
}

export type ReadReply = ReadResult | { refused: RefusalCode };

async function read({
  source,
  region,
  listed,
  sections,
  choices,
}: ReadRequest): Promise<ReadResult> {
  const detected: Table[] =
    typeof source === "string"
      ? unpackTables(source)
      : await readTables(Buffer.from(source), region);
  const { guests, preview } = buildPreview(detected, region, new Set(listed), choices, sections);
  return {
    tables: typeof source === "string" ? source : packTables(detected),
    guests: packGuests(guests),
    preview,
  };
}

/** A refusal is returned as its code, because an error loses its class between threads. */
export default function readOrRefuse(request: ReadRequest): Promise<ReadReply> {
  return read(request).catch((error: unknown) => {
    if (error instanceof AppError) return { refused: error.code as RefusalCode };
    throw error;
  });
}
