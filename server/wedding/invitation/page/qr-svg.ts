import { LRUCache } from "lru-cache";
import QRCode from "qrcode";
import type { Markup } from "./markup.ts";

/** The white border that scanners expect, in modules. The paper around it may be dark. */
const MARGIN = 4;

const drawn = new LRUCache<string, Markup>({ max: 10_000, memoMethod: draw });

/** The code is part of the page, so it shows at a door with hardly any signal. */
export function qrSvg(text: string): Markup {
  return drawn.memo(text);
}

function draw(text: string): Markup {
  // Trying all eight masks takes ten times as long, and gains nothing for random digits.
  const { size, data } = QRCode.create(text, { errorCorrectionLevel: "M", maskPattern: 2 }).modules;
  const rows = Array.from({ length: size }, (_, y) => data.subarray(y * size, (y + 1) * size));
  const path = rows.map((row, y) => `M0 ${y}.5${strokesOf(row)}`).join("");
  const side = size + 2 * MARGIN;
  return {
    html: `<svg viewBox="-${MARGIN} -${MARGIN} ${side} ${side}" shape-rendering="crispEdges"><path stroke="#000" d="${path}"/></svg>`,
  };
}

/** A line for each run of dark modules, and a move past each run of light ones. */
function strokesOf(row: Uint8Array): string {
  let strokes = "";
  for (let start = 0, end = 1; start < row.length; end++) {
    if (row[end] === row[start]) continue;
    strokes += row[start] ? `h${end - start}` : `m${end - start} 0`;
    start = end;
  }
  return strokes;
}
