import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { IMPORT_LIMITS, MEGABYTE } from "#shared/wedding/guest-rules";
import { refusal, refuseFarTooMany } from "./refusals.ts";

/** Deflate expands a thousandfold at most, so one step overshoots the limit by little. */
const STEP_BYTES = 8192;
/** Thirty for each row of the longest list. The library spends about 100 bytes on each. */
const MAX_CELLS = 30 * IMPORT_LIMITS.rows;
const PICTURES = /\.(?:png|jpe?g|gif|emf|wmf)$/i;

/**
 * Inflates a zipped workbook under the limits and packs it again uncompressed. The spreadsheet
 * library has no limits of its own, so it is given only bytes that were counted.
 */
export function unzipWorkbook(bytes: Buffer): Uint8Array {
  const declared = byteCounter();
  const names = new Set<string>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      declared(originalSize);
      names.add(name);
      return false;
    },
  });
  if (![...names].some((name) => /^(?:xl[\\/]|content\.xml$|Index[/.])/i.test(name))) {
    throw refusal("unsupported_file");
  }

  // The declared sizes may lie.
  const inflated = byteCounter();
  const files: Record<string, Buffer> = {};
  const countContent = contentCounter();
  const unzip = new Unzip((file) => {
    if (!names.has(file.name) || PICTURES.test(file.name)) return;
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
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return zipSync(files, { level: 0 });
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
