import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { paletteOf } from "#server/wedding/cards/palette/palette-of";
import { contrast } from "#shared/wedding/contrast";
import { pageColours, stylesheetName, stylesheetNamed } from "./colours.ts";

const TEXT_ON = {
  paper: ["ink", "display", "accent", "muted"],
  tint: ["on-tint"],
  ground: ["on-ground", "heading-on-ground"],
};

function hardToRead(cardColours) {
  const colours = pageColours(cardColours);
  return Object.entries(TEXT_ON).flatMap(([surface, texts]) =>
    texts
      .filter((text) => !(contrast(colours[text], colours[surface]) >= 4.5))
      .map((text) => `${text} ${colours[text]} on ${surface} ${colours[surface]}`),
  );
}

const channel = fc.integer({ min: 0, max: 255 });
const stripe = fc.record({
  colour: fc.oneof(
    fc.tuple(channel, channel, channel),
    channel.map((grey) => [grey, grey, grey]),
  ),
  width: fc.integer({ min: 1, max: 40 }),
});

test("all text has a contrast of 4.5 whatever the artwork", async () => {
  const stripes = fc.array(stripe, { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(stripes, async (all) => {
    const pixels = all.flatMap(({ colour, width }) => Array(width).fill(colour));
    const raw = { width: pixels.length, height: 1, channels: 3 };
    const picture = await sharp(Buffer.from(pixels.flat()), { raw }).png().toBuffer();
    expect(hardToRead(await paletteOf(picture))).toEqual([]);
  });
  await fc.assert(property, { seed: 1452, numRuns: 150 });
});

test("all text has a contrast of 4.5 in every colourway of every design", () => {
  const colourways = listDesigns().flatMap((design) => design.colourways);
  expect(colourways.flatMap(({ colours }) => hardToRead(colours))).toEqual([]);
});

test("a stylesheet is made only from a name that holds colours and nothing else", () => {
  const colours = pageColours(listDesigns()[0].colourways[0].colours);
  const name = stylesheetName(colours);
  expect(stylesheetNamed(name)).toContain(`--ground:${colours.ground}`);
  for (const odd of ["colours-ffffff.css", name.replace(".css", "}.css"), `${name}\n`]) {
    expect(stylesheetNamed(odd)).toBeUndefined();
  }
});
