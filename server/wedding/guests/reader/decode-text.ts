import { isUtf8 } from "node:buffer";

const SAMPLE_BYTES = 4096;
const ARABIC_BLOCK = 0x06;

/** Text in whichever encoding it was saved, with `\n` for every kind of line break. */
export function decodeText(bytes: Buffer): string {
  return decodeWide(bytes)?.replace(BREAKS, "\n") ?? decodeNarrow(bytes).replace(BREAKS, "\n");
}

const STRAY_ACCENT = /[\xc0-\xd7\xda-\xff](?![\x80-\xbf])/g;
const BREAKS = /\r+\n|[\r\f\v\u0085\u2028\u2029]/g;

/** Spaces, digits and Arabic letters all have a high byte of 0 or 6, so no BOM is needed. */
function decodeWide(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString("hex");
  if (start === "fffe0000" || start === "0000feff") return decodeUtf32(bytes, start === "fffe0000");
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isHighAt = (parity: number): boolean =>
    sample.filter((byte, at) => at % 2 === parity && (byte === 0 || byte === ARABIC_BLOCK)).length >
    sample.length / 3;
  if (start.startsWith("fffe") || isHighAt(1)) return decodeAs("utf-16le", bytes);
  if (start.startsWith("feff") || isHighAt(0)) return decodeAs("utf-16be", bytes);
  return undefined;
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = "";
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
  }
  return text;
}

function decodeNarrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return undoMojibake(decodeAs("utf-8", bytes));
  // Files are joined and edited by different programs, so each line is judged by itself.
  const lines = bytes
    .toString("latin1")
    // A contact card may fold a line in the middle of a letter.
    .replace(/(?<=[\xd8-\xdb])\r?\n[ \t](?=[\x80-\xbf])/g, "")
    .split(/(?<=[\r\n])/);
  const legacy = new TextDecoder(codePageOf(bytes));
  return lines
    .map((line) => {
      if (!/[\x80-\xff]/.test(line)) return line;
      const own = Buffer.from(line, "latin1");
      const isBrokenUtf8 = /(?:[\xd8\xd9][\x80-\xbf]){3}/.test(line);
      if (isUtf8(own)) return own.toString();
      if (legacy.encoding !== "windows-1252")
        return isBrokenUtf8 ? own.toString() : legacy.decode(own);
      // One accent in the code page may stand among others in UTF-8.
      const mended = line.replace(STRAY_ACCENT, (accent) => Buffer.from(accent).toString("latin1"));
      const mendedBytes = Buffer.from(mended, "latin1");
      return isUtf8(mendedBytes) || isBrokenUtf8 ? mendedBytes.toString() : legacy.decode(own);
    })
    .join("");
}

/** Arabic words are runs of high bytes, while an accent stands among plain Latin letters. */
function codePageOf(bytes: Buffer): string {
  const sample = bytes.subarray(0, 256 * SAMPLE_BYTES);
  if (!/[\xc1-\xff]{3}/.test(sample.toString("latin1"))) return "windows-1252";
  // ISO-8859-6 and the Mac keep common letters where Windows has French ones.
  const isMisread = /[ء-ي][àâçèéê]|[àâçèéê][ء-ي]/.test(decodeAs("windows-1256", sample));
  return isMisread ? "iso-8859-6" : "windows-1256";
}

/** Excel reads UTF-8 without a BOM in the system's code page, and saves the garbled text. */
function undoMojibake(text: string): string {
  const codePage = /(?:[ØÙ][^\0-\x7f]){3}/.test(text)
    ? "windows-1252"
    : /(?:[طظ][^\0-\x7fء-ي]){3}/.test(text) && "windows-1256";
  if (!codePage) return text;
  const letters = decodeAs(
    codePage,
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  return text.replace(/[^\0-\x7f]{2,}/g, (word) => {
    const bytes = Buffer.from([...word].map((letter) => letters.indexOf(letter)));
    return isUtf8(bytes) ? bytes.toString() : word;
  });
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding).decode(bytes);
}
