import { readFileSync } from "node:fs";
import sharp from "sharp";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

export function cardFixture(name) {
  return readFileSync(new URL(`../fixtures/cards/${name}`, import.meta.url));
}

/** A picture of one colour, to be finished with `.jpeg()`, `.png()` and the like. */
export function blank(width, height, background = "#ffffff") {
  return sharp({ create: { width, height, channels: 3, background } });
}

/** The rectangle around all that is not white. */
export async function inkOf(picture) {
  const { info } = await sharp(picture)
    .trim({ background: "#ffffff", threshold: 60 })
    .toBuffer({ resolveWithObject: true });
  return {
    left: -info.trimOffsetLeft,
    top: -info.trimOffsetTop,
    width: info.width,
    height: info.height,
  };
}

/** The texts of the QR codes in a picture, read by the decoder that the door uses. */
export async function codesIn(picture) {
  const wasm = new URL(import.meta.resolve("zxing-wasm/reader/zxing_reader.wasm"));
  prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });
  return (await readBarcodes(picture, { formats: ["QRCode"] })).map(({ text }) => text);
}
