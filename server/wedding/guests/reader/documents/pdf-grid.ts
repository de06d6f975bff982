import { isHeaderRow } from "../find-header.ts";
import { mentionsPhone } from "../find-phones.ts";
import type { PrintedCell, PrintedLine } from "./pdf-lines.ts";

const PAGE_NUMBER = /^[-\s]*\p{Nd}+(?: ?(?:\/|of|من) ?\p{Nd}+)?[-\s]*$/u;
/** Lines this much further apart than the page's closest have a blank line between them. */
const BLANK_LINE = 1.6;
/** The lines of one cell are at most this far apart, as a share of the text's height. */
const WRAPPED = 1.3;

/** Lines under a header are set in its columns. With no header they stay lines of text. */
export function gridOf(pages: PrintedLine[][]): string[][] {
  const bodies = pages.map((lines) =>
    lines.filter(
      (line, at) => (at > 0 && at < lines.length - 1) || !PAGE_NUMBER.test(textsOf(line).join(" ")),
    ),
  );
  if (!bodies.flat().some((line) => isHeaderRow(textsOf(line)))) return bodies.flatMap(typedLines);

  let header: PrintedCell[] = [];
  return bodies.flatMap(joinWrapped).map((line) => {
    if (isHeaderRow(textsOf(line))) header = line.cells;
    if (header.length === 0) return [textsOf(line).join(" ")];
    const row = header.map(() => "");
    for (const cell of line.cells) {
      const overlaps = header.map(
        ({ left, right }) => Math.min(right, cell.right) - Math.max(left, cell.left),
      );
      const at = overlaps.indexOf(Math.max(...overlaps));
      row[at] = `${row[at]} ${cell.text}`.trim();
    }
    return row;
  });
}

function textsOf({ cells }: PrintedLine): string[] {
  return cells.map(({ text }) => text);
}

function distance(a: PrintedLine | undefined, b: PrintedLine | undefined): number {
  return a && b ? Math.abs(a.baseline - b.baseline) : Number.POSITIVE_INFINITY;
}

function typedLines(lines: PrintedLine[]): string[][] {
  const closest = Math.min(...lines.map((line, at) => distance(line, lines[at - 1])));
  return lines.flatMap((line, at) => {
    const text = [textsOf(line).join("\t")];
    return at > 0 && distance(line, lines[at - 1]) > BLANK_LINE * closest ? [[], text] : [text];
  });
}

/** A long name wraps in its cell. Its other lines lie closer to their row than rows lie to each other. */
function joinWrapped(lines: PrintedLine[]): PrintedLine[] {
  const isRow = lines.map(
    (line) => textsOf(line).some(mentionsPhone) || isHeaderRow(textsOf(line)),
  );
  const rowDistance = Math.min(
    ...lines.map((line, at) =>
      distance(line, isRow[at] && isRow[at - 1] ? lines[at - 1] : undefined),
    ),
  );
  const owners = lines.map((line, at) => {
    const [nearest] = [at - 1, at + 1]
      .filter((other) => !isRow[at] && isRow[other])
      .sort((a, b) => distance(line, lines[a]) - distance(line, lines[b]));
    const limit = Math.min(0.9 * rowDistance, WRAPPED * line.height);
    return nearest !== undefined && distance(line, lines[nearest]) < limit ? nearest : at;
  });
  return [...Map.groupBy(lines, (_, at) => owners[at]).values()].map((parts) => ({
    ...(parts[0] as PrintedLine),
    cells: parts.flatMap(({ cells }) => cells),
  }));
}
