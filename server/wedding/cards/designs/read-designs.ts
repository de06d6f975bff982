import { hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { messageOf, OperatorError } from "#server/platform/errors";
import { type Colourway, cardColours, designSummary } from "#shared/wedding/card-design";
import { PASS_SIZES } from "#shared/wedding/card-layout";
import { contrast, READABLE_CONTRAST } from "#shared/wedding/contrast";

export const STOCK_SIZE = { width: 1080, height: 1350 };

/** How the artwork names a colour: `{{paper}}`. */
export const COLOUR_PLACEHOLDER = /\{\{(.*?)\}\}/g;

const pixels = z.number().int().min(0);

const designFile = designSummary.extend({
  /** The lowest is the default design. */
  order: z.number(),
  /** The part of the card that the artwork leaves free for words. */
  text: z.object({
    left: pixels,
    top: pixels,
    width: pixels.min(480),
    height: pixels.min(480),
    /** Where the card has no QR code, and the artwork lets the words run on over its place. */
    heightWithoutCode: pixels.min(480).optional(),
  }),
  /** The square that it leaves free for the QR code. */
  code: z.object({
    left: pixels,
    top: pixels,
    size: pixels.min(Math.ceil(PASS_SIZES.min * STOCK_SIZE.width)),
  }),
});
type DesignFile = z.output<typeof designFile>;

export interface Design extends DesignFile {
  colourways: [Colourway, ...Colourway[]];
  /** SVG, with its colours still as placeholders. */
  artwork: string;
  ornament: string;
  /** Changes with any of the design's files. */
  version: string;
}

/** Each folder inside `folder` is a design, named by its id. A faulty one is an `OperatorError`. */
export function readDesigns(folder: string): Design[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      try {
        return readDesign(join(folder, name), name);
      } catch (error) {
        throw new OperatorError(`The card design in ${join(folder, name)}: ${messageOf(error)}`);
      }
    })
    .sort((one, other) => one.order - other.order || one.id.localeCompare(other.id));
}

function readDesign(folder: string, id: string): Design {
  const json = readFileSync(join(folder, "design.json"), "utf8");
  const parsed = designFile.safeParse({ ...parseJson(json), id });
  const faults = parsed.success
    ? [...placeFaults(parsed.data), ...colourFaults(parsed.data)]
    : parsed.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
  if (faults.length > 0) throw new Error(`design.json, ${faults.join("; ")}`);
  const artwork = readSvg(folder, "card.svg");
  const ornament = readSvg(folder, "ornament.svg");
  const version = hash("sha256", json + artwork + ornament, "hex").slice(0, 12);
  return { ...parsed.data, artwork, ornament, version } as Design;
}

function parseJson(json: string): object {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Error(`design.json is not JSON: ${messageOf(error)}`);
  }
}

function placeFaults({ text, code }: DesignFile): string[] {
  const boxes = {
    text: { ...text, height: Math.max(text.height, text.heightWithoutCode ?? 0) },
    code: { ...code, width: code.size, height: code.size },
  };
  const faults = Object.entries(boxes)
    .filter(
      ([, box]) =>
        box.left + box.width > STOCK_SIZE.width || box.top + box.height > STOCK_SIZE.height,
    )
    .map(([field]) => `${field}: crosses the edge of the card`);
  const overlap =
    code.left < text.left + text.width &&
    text.left < code.left + code.size &&
    code.top < text.top + text.height &&
    text.top < code.top + code.size;
  return overlap ? [...faults, "code: overlaps the text"] : faults;
}

function colourFaults({ colourways }: DesignFile): string[] {
  return colourways.flatMap(({ id, colours }, index) => {
    const faults = (["ink", "display", "accent"] as const)
      .filter((role) => contrast(colours[role], colours.paper) < READABLE_CONTRAST)
      .map(
        (role) =>
          `colourways.${index}.colours.${role}: needs a contrast of ${READABLE_CONTRAST} with the paper`,
      );
    const isRepeat = colourways.findIndex((other) => other.id === id) < index;
    return isRepeat ? [...faults, `colourways.${index}.id: ${id} is used twice`] : faults;
  });
}

function readSvg(folder: string, file: string): string {
  const svg = readFileSync(join(folder, file), "utf8");
  if (!svg.includes("<svg")) throw new Error(`${file} is not SVG`);
  for (const [placeholder, role = ""] of svg.matchAll(COLOUR_PLACEHOLDER)) {
    if (!Object.hasOwn(cardColours.shape, role)) {
      throw new Error(`${file}, ${placeholder} is not one of a colourway's colours`);
    }
  }
  return svg;
}
