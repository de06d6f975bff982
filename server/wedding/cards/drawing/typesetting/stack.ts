import type { Box } from "#shared/wedding/card-layout";
import { breakLines, type Line, type Paragraph, widthOf } from "./break-lines.ts";
import type { Ink } from "./ink.ts";

/** One part of a centred column: a paragraph, or an empty `room` of that height. */
export type Block<Part extends string = string> = {
  part: Part;
  /** The space above it. */
  gap: number;
} & (Paragraph | { room: number });

/** Something placed on the picture: a line's ink, or else a solid rule. */
export interface Mark extends Box {
  part: string;
  colour: string;
  text?: { ink: Ink; size: number };
}

/** Blocks broken into lines at one scale, and not yet placed. Its lengths are before scaling. */
export interface Stack {
  scale: number;
  rows: Row[];
  /** The height of the rows themselves, and that of the gaps between them. */
  solid: number;
  gaps: number;
}

interface Row {
  block: Block;
  line: Line;
  gap: number;
  /** Its height above and below the baseline. */
  above: number;
  below: number;
}

export interface Placed {
  marks: Mark[];
  /** The place of each empty block, by its part. */
  rooms: Map<string, Box>;
}

/** The least height of a line, above and below its baseline, as shares of its type size. */
const LINE = { above: 0.88, below: 0.5 };
/** Large type needs less air than this would give it. */
const LARGEST_LINE = 52;
/** Kept around a line whose ink passes that height. */
const CLEARANCE = 3;
/** Above the first row and below the last. It opens and closes with the other gaps. */
const END_GAP = 12;

export async function stackBlocks(blocks: Block[], width: number, scale = 1): Promise<Stack> {
  const rows: Row[] = [];
  for (const block of blocks) {
    const gap = rows.length > 0 ? block.gap : 0;
    if ("room" in block) {
      rows.push({ block, line: [], gap, above: block.room, below: 0 });
      continue;
    }
    for (const [index, line] of (await breakLines(block, width / scale)).entries()) {
      rows.push({ block, line, gap: index === 0 ? gap : 0, ...heightOf(line) });
    }
  }
  return {
    scale,
    rows,
    solid: rows.reduce((sum, { above, below }) => sum + above + below, 0),
    gaps: rows.reduce((sum, { gap }) => sum + gap, 2 * END_GAP),
  };
}

function heightOf(line: Line): Pick<Row, "above" | "below"> {
  const size = Math.min(LARGEST_LINE, Math.max(...line.map((run) => run.size)));
  const reach = (side: "ascent" | "descent"): number =>
    Math.max(...line.map((run) => run.ink[side] * run.size)) + CLEARANCE;
  return {
    above: Math.max(LINE.above * size, reach("ascent")),
    below: Math.max(LINE.below * size, reach("descent")),
  };
}

/** `spacing` multiplies the gaps. */
export function heightAt({ scale, solid, gaps }: Stack, spacing: number): number {
  return scale * (solid + gaps * spacing);
}

/** Centres the stack in the box. */
export function placeStack(
  stack: Stack,
  box: Box,
  { spacing, rightToLeft }: { spacing: number; rightToLeft: boolean },
): Placed {
  const { scale } = stack;
  const placed: Placed = { marks: [], rooms: new Map() };
  let top = box.top + (box.height - heightAt(stack, spacing)) / 2 + END_GAP * spacing * scale;
  for (const row of stack.rows) {
    top += row.gap * spacing * scale;
    const height = (row.above + row.below) * scale;
    if ("room" in row.block) placed.rooms.set(row.block.part, wholePixels({ ...box, top, height }));
    const baseline = top + row.above * scale;
    const centre = box.left + box.width / 2;
    for (const mark of marksOf(row, scale)) {
      const left = centre + (rightToLeft ? -mark.left - mark.width : mark.left);
      placed.marks.push(wholePixels({ ...mark, left, top: baseline + mark.top }));
    }
    top += height;
  }
  return placed;
}

/** From left to right, measured from the middle of the row's baseline. */
function* marksOf({ block, line }: Row, scale: number): Generator<Mark> {
  const { part } = block;
  let left = (-widthOf(line) * scale) / 2;
  for (const { ink, colour, ...run } of line) {
    const [size, gap] = [run.size * scale, run.gap * scale];
    if (gap > 0 && "ruled" in block && block.ruled) {
      const rule = { left: left + gap / 2, top: -0.66 * size, width: 1, height: 0.84 * size };
      yield { ...rule, part, colour: block.ruled };
    }
    left += gap;
    const [width, height] = [ink.width * size, (ink.ascent + ink.descent) * size];
    yield { left, top: -ink.ascent * size, width, height, part, colour, text: { ink, size } };
    left += width;
  }
}

export function wholePixels<Shape extends Box>(box: Shape, zoom = 1): Shape {
  return {
    ...box,
    left: Math.round(box.left * zoom),
    top: Math.round(box.top * zoom),
    width: Math.max(1, Math.round(box.width * zoom)),
    height: Math.max(1, Math.round(box.height * zoom)),
  };
}
