import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { AppError } from "#server/platform/errors";
import { IMPORT_LIMITS, MEGABYTE } from "#shared/wedding/guest-rules";
import { refusal, refuseFarTooMany } from "../refusals.ts";

/** Deflate expands a thousandfold at most, so one step overshoots the limit by little. */
const STEP_BYTES = 8192;
/** Thirty for each row of the longest list. The library spends about 100 bytes on each. */
const MAX_CELLS = 30 * IMPORT_LIMITS.rows;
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

/**
 * Inflates the files of a zip that may hold a list, under the limits. The libraries that read them
 * have no limits of their own, so they are given only bytes that were counted.
 */
export function unzip(bytes: Buffer): { kind: (typeof KINDS)[number]["kind"]; files: Files } {
  try {
    const sizes = declaredSizes(bytes);
    const names = [...sizes.keys()];
    const found = KINDS.find(({ sign }) => names.some((name) => sign.test(name)));
    if (!found) throw refusal("unsupported_file");
    if (bytes.readUInt16LE(FLAGS_OFFSET) & ENCRYPTED) throw refusal("locked_file");
    const wanted = names.filter((name) => found.wanted.test(name));
    const declared = byteCounter();
    for (const name of wanted) declared(sizes.get(name) ?? 0);
    return { kind: found.kind, files: inflate(bytes, new Set(wanted)) };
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

function inflate(bytes: Buffer, names: Set<string>): Files {
  // The declared sizes may lie.
  const inflated = byteCounter();
  const files: Files = {};
  const countContent = contentCounter();
  const stream = new Unzip((file) => {
    if (!names.has(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      inflated(chunk.length);
      chunks.push(chunk);
      if (!isLast) return;
      const content = Buffer.concat(chunks.splice(0));
      files[file.name] = content;
      if (file.name.startsWith("xl/worksheets/")) countContent(content);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return files;
}

function byteCounter(): (more: number) => void {
  let total = 0;
  return (more) => {
    total += more;
    if (total > IMPORT_LIMITS.unzippedMegabytes * MEGABYTE) throw refusal("too_large_unzipped");
  };
}

/** Cells that are only coloured or ruled do not count: people format whole columns. */
function contentCounter(): (sheet: Buffer) => void {
  let [rows, cells] = [0, 0];
  return (sheet) => {
    const xml = sheet.toString("latin1");
    let rowEnd = 0;
    for (const { index } of xml.matchAll(/<(?:v>[^<]|is>)/g)) {
      if (++cells > MAX_CELLS) throw refusal("too_complex");
      if (index < rowEnd) continue;
      refuseFarTooMany(++rows);
      rowEnd = xml.indexOf("</row>", index) + 1 || xml.length;
    }
  };
}
