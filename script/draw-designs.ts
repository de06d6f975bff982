/**
 * Draws the card designs, to be looked at.
 *
 *   node script/draw-designs.ts FOLDER [DESIGN…]   each text and colourway, and a sheet of them
 *   node script/draw-designs.ts --readme           docs/images/designs.jpg
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import sharp from "sharp";
import { packagePath } from "#server/platform/package-root";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { type Design, STOCK_SIZE } from "#server/wedding/cards/designs/read-designs";
import { drawSample } from "#server/wedding/cards/drawing/draw-sample";
import { type StockCard, typeset } from "#server/wedding/cards/drawing/draw-stock";
import { SAMPLES, type Sample, sampleCard, usualSample } from "./design-samples.ts";

const GUTTER = 16;

async function drawDesign(design: Design, folder: string): Promise<void> {
  const pictures: Buffer[] = [];
  async function draw(name: string, sample: Sample, change?: Partial<StockCard>): Promise<void> {
    const card = { ...sampleCard(design, sample), ...change };
    const picture = await drawSample(card, sample.guest);
    writeFileSync(join(folder, `${design.id}-${name}.jpg`), picture);
    pictures.push(picture);
    const { leftOut } = await typeset(card);
    if (leftOut.length > 0) console.log(`${design.id}-${name}: no room for ${leftOut.join(", ")}`);
  }
  for (const [name, sample] of Object.entries(SAMPLES)) await draw(name, sample);
  for (const [index, colourway] of design.colourways.entries()) {
    // The second shows the design with no QR code.
    await draw(`in-${colourway.id}`, usualSample(design), { colourway, coded: index !== 1 });
  }
  await writeSheet(join(folder, `${design.id}.jpg`), pictures, { columns: 3, width: 600 });
}

async function drawReadmeSheet(): Promise<void> {
  const pictures = await Promise.all(
    listDesigns().map((design) => {
      const sample = usualSample(design);
      return drawSample(sampleCard(design, sample), sample.guest);
    }),
  );
  const columns = [5, 4].find((count) => pictures.length % count === 0) ?? 5;
  const folder = packagePath("docs", "images");
  mkdirSync(folder, { recursive: true });
  await writeSheet(join(folder, "designs.jpg"), pictures, { columns, width: 320 });
}

async function writeSheet(
  file: string,
  pictures: Buffer[],
  { columns, width }: { columns: number; width: number },
): Promise<void> {
  const height = (width * STOCK_SIZE.height) / STOCK_SIZE.width;
  const cells = pictures.map(async (picture, index) => ({
    input: await sharp(picture).resize(width).png({ compressionLevel: 0 }).toBuffer(),
    left: GUTTER + (index % columns) * (width + GUTTER),
    top: GUTTER + Math.floor(index / columns) * (height + GUTTER),
  }));
  const size = {
    width: GUTTER + columns * (width + GUTTER),
    height: GUTTER + Math.ceil(pictures.length / columns) * (height + GUTTER),
  };
  await sharp({ create: { ...size, channels: 3, background: "#dedad4" } })
    .composite(await Promise.all(cells))
    .jpeg({ quality: 80, mozjpeg: true })
    .toFile(file);
}

const { values, positionals } = parseArgs({
  options: { readme: { type: "boolean" } },
  allowPositionals: true,
});
const [folder, ...ids] = positionals;
if (values.readme) {
  await drawReadmeSheet();
} else if (folder) {
  mkdirSync(folder, { recursive: true });
  for (const design of listDesigns()) {
    if (ids.length === 0 || ids.includes(design.id)) await drawDesign(design, folder);
  }
} else {
  console.error("Usage: node script/draw-designs.ts FOLDER [DESIGN…] | --readme");
  process.exitCode = 1;
}
