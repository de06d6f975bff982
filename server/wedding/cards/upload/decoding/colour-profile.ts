import { crc32, deflateSync } from "node:zlib";
import sharp from "sharp";

/** A PNG's signature and its first chunk. */
const HEADER_BYTES = 33;

/**
 * Says which colours a PNG's numbers stand for, so that sharp converts them to sRGB when it reads
 * it. sharp itself can only convert to a profile, and cannot assign one.
 */
export function assignProfile(png: Buffer, profile: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from("profile\0\0"), deflateSync(profile)]);
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from("iCCP"), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([png.subarray(0, HEADER_BYTES), chunk, png.subarray(HEADER_BYTES)]);
}

/** The profile that sharp has built in. */
export async function displayP3(): Promise<Buffer> {
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: "#000000" } });
  const { icc } = await sharp(await dot.withIccProfile("p3").png().toBuffer()).metadata();
  if (!icc) throw new Error("sharp wrote no P3 profile.");
  return icc;
}
