import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { AppError } from "#server/platform/errors";
import { IMPORT_LIMITS, MEGABYTE } from "#shared/wedding/guest-rules";
import { refusal } from "../refusals.ts";
import type { ChunkReader } from "./read-xml.ts";

/** Deflate expands a thousandfold at most, so one step overshoots the limit by little. */
const STEP_BYTES = 8192;
/** Where the header of a zip's first file says that it has a password. */
const FLAGS_OFFSET = 6;
const ENCRYPTED = 1;

export type Files = Record<string, Buffer>;

/** What tells each kind of zip, and which of its files are read. The first that fits decides. */
const KINDS = [
  {
    kind: "workbook",
    sign: /^(?:xl[\\/]|content\.xml$|Index[/.])/i,
    wanted: /(?<!\.(?:png|jpe?g|gif|emf|wmf))$/i,
  },
  { kind: "word", sign: /^word\//, wanted: /^word\/document\d*\.xml$/ },
  { kind: "texts", sign: /\.(?:txt|csv|vcf)$/i, wanted: /^(?!__MACOSX).*\.(?:txt|csv|vcf)$/i },
] as const;

export interface Archive {
  kind: (typeof KINDS)[number]["kind"];
  /** Of the files that may hold a list. */
  names: string[];
  /** Inflates these files, in the zip's order, and keeps nothing of them. */
  read(readers: Map<string, ChunkReader>): void;
  readAll(): Files;
}

/**
 * Opens a zip under the limits. The libraries that read its files have no limits of their own, so
 * they are given only bytes that were counted.
 */
export function unzip(bytes: Buffer): Archive {
  const sizes = orDamaged(() => declaredSizes(bytes));
  const all = [...sizes.keys()];
  const found = KINDS.find(({ sign }) => all.some((name) => sign.test(name)));
  if (!found) throw refusal("unsupported_file");
  if (bytes.readUInt16LE(FLAGS_OFFSET) & ENCRYPTED) throw refusal("locked_file");

  const names = all.filter((name) => found.wanted.test(name));
  const declared = byteCounter();
  for (const name of names) declared(sizes.get(name) ?? 0);

  // The declared sizes may lie.
  const inflated = byteCounter();
  const read: Archive["read"] = (readers) => orDamaged(() => inflate(bytes, readers, inflated));
  function readAll(): Files {
    const files: Files = {};
    function keeper(name: string): ChunkReader {
      const chunks: Uint8Array[] = [];
      return (chunk, isLast) => {
        chunks.push(chunk);
        if (isLast) files[name] = Buffer.concat(chunks.splice(0));
      };
    }
    read(new Map(names.map((name) => [name, keeper(name)])));
    return files;
  }
  return { kind: found.kind, names, read, readAll };
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof AppError ? error : refusal("damaged_file");
  }
}

function declaredSizes(bytes: Buffer): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

function inflate(
  bytes: Buffer,
  readers: Map<string, ChunkReader>,
  count: (more: number) => void,
): void {
  const stream = new Unzip((file) => {
    const read = readers.get(file.name);
    if (!read) return;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      count(chunk.length);
      read(chunk, isLast);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
}

function byteCounter(): (more: number) => void {
  let total = 0;
  return (more) => {
    total += more;
    if (total > IMPORT_LIMITS.unzippedMegabytes * MEGABYTE) throw refusal("too_large_unzipped");
  };
}
