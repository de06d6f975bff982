import { readFile } from "node:fs/promises";
import { constants, crc32, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { Zip } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { shopWebhook } from "#shared/routes/billing/shop";
import { uploadCard } from "#shared/routes/cards";
import { startImport } from "#shared/routes/guests/imports";
import { ApiClient } from "../support/api-client.ts";
import { useApp } from "../support/app.ts";
import { planEvent, signUp } from "../support/people.ts";
import { blank } from "../support/pictures.ts";
import { startProcess } from "../support/processes.ts";

const MEGABYTE = 2 ** 20;
const ZEROS = Buffer.alloc(MEGABYTE);
/** Each of the files below would take more than this, were it read whole. */
const MOST_MEGABYTES = 768;

const app = useApp({ env: { ROLE: "web" } });
let server = null;
let api = null;
let event = null;

beforeAll(async () => {
  const host = await signUp(app);
  event = { eventId: (await planEvent(app, host)).id };
  server = await startProcess({ ...app.settings, NODE_OPTIONS: "--max-old-space-size=256" });
  api = new ApiClient(server.url, { cookie: host.api.cookie });
});

afterAll(() => server?.kill());

/** A workbook of two megabytes that inflates to two gigabytes, and declares `size` bytes. */
function zipBomb(size) {
  const block = deflateRawSync(ZEROS, { finishFlush: constants.Z_SYNC_FLUSH });
  const parts = [];
  const zip = new Zip((_error, part) => parts.push(part));
  const sheet = { filename: "xl/worksheets/sheet1.xml", compression: 8, crc: 0, size };
  zip.add(sheet);
  sheet.ondata(null, Buffer.concat([...Array(2000).fill(block), deflateRawSync("")]), true);
  zip.end();
  return Buffer.concat(parts);
}

/** A valid black PNG of 900 megapixels, at one bit each. */
function hugePng(side = 30_000) {
  const number = (value) => Buffer.from(Uint32Array.of(value).buffer).swap32();
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return [number(data.length), body, number(crc32(body))];
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    ...chunk("IHDR", Buffer.concat([number(side), number(side), Buffer.of(1, 0, 0, 0, 0)])),
    ...chunk("IDAT", deflateSync(Buffer.alloc((side / 8 + 1) * side), { level: 1 })),
    ...chunk("IEND", Buffer.alloc(0)),
  ]);
}

test("an upload that says it is over the limit is refused", async () => {
  const bytes = Buffer.alloc(21 * MEGABYTE);
  expect(await api.refusal(startImport, event, { bytes })).toBe("413 too_large");
  expect(await api.refusal(uploadCard, event, { bytes })).toBe("413 too_large");
});

test("so is one that names no length, and one that is small only while it is compressed", async () => {
  const body = ReadableStream.from(Array(MOST_MEGABYTES).fill(ZEROS));
  const path = `/api/events/${event.eventId}/imports`;
  expect((await api.fetch(path, { method: "POST", body, duplex: "half" })).status).toBe(413);

  const bytes = Buffer.concat(Array(MOST_MEGABYTES).fill(gzipSync(ZEROS)));
  const packed = { bytes, headers: { "content-encoding": "gzip" } };
  expect(await api.refusal(uploadCard, event, packed)).toBe("413 too_large");
  expect(await api.refusal(shopWebhook, {}, packed)).toBe("413 too_large");
});

test("a zip bomb is refused, whether or not it lies about its size", async () => {
  for (const bytes of [zipBomb(2000 * MEGABYTE), zipBomb(10)]) {
    expect(await api.refusal(startImport, event, { bytes })).toBe("413 too_large_unzipped");
  }
});

test("a huge image is refused", async () => {
  expect(await api.refusal(uploadCard, event, { bytes: hugePng() })).toBe("422 image_too_large");
});

test("the process then takes ordinary files as before", async () => {
  const list = await api.call(startImport, event, { bytes: "نورة السالم 0550000101" });
  expect(list.ready).toBe(1);
  const bytes = await blank(900, 1200).png().toBuffer();
  expect((await api.call(uploadCard, event, { bytes })).card.type).toBe("image");
});

// The heap's cap does not bind buffers or the image library, so the kernel is asked.
test.runIf(process.platform === "linux")("and its memory never passed the cap", async () => {
  const status = await readFile(`/proc/${server.pid}/status`, "utf8");
  const peak = Number(/VmHWM:\s*(\d+) kB/.exec(status)[1]) / 1024;
  expect(peak).toBeLessThan(MOST_MEGABYTES);
});
