import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { eq, sql } from "drizzle-orm";
import sharp from "sharp";
import { afterAll, describe, expect, test } from "vitest";
import { checkVideo } from "#server/operations/doctor/check-video";
import { runJob } from "#server/platform/jobs";
import { convertCard } from "#server/wedding/cards/upload/conversion/convert-card";
import { sweepConversions } from "#server/wedding/cards/upload/conversion/sweep-conversions";
import { uploadCard } from "#server/wedding/cards/upload/upload-card";
import { encodingOptions } from "#server/wedding/cards/video/encoding-options";
import { findFfmpeg } from "#server/wedding/cards/video/find-ffmpeg";
import { probeVideo } from "#server/wedding/cards/video/probe-video";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { reviewSend } from "#shared/routes/campaigns/campaigns";
import * as conversions from "#shared/routes/card-conversions";
import * as media from "#shared/routes/cards";
import { deleteEvent } from "#shared/routes/events";
import { createSection, deleteSection } from "#shared/routes/sections";
import { cardConversionPieces, cardConversions } from "#shared/schema/card-conversions";
import { useApp } from "../../support/app.ts";
import { BLUE_PAGE, LOCKED, pdfOf, RED_PAGE } from "../../support/pdfs.ts";
import { listGuest, planEvent, signUp } from "../../support/people.ts";
import { blank, cardFixture } from "../../support/pictures.ts";

// This process only serves the web, so a video waits until a test plays the worker.
const app = useApp({ env: { ROLE: "web" } });
const folder = mkdtempSync(join(tmpdir(), "invatna-uploads-"));
afterAll(() => rmSync(folder, { recursive: true }));

const MEGABYTE = 2 ** 20;
const HEVC = cardFixture("hevc.mp4");
/** Upright, both of the sideways fixtures are red above and green below. */
const [RED, GREEN] = [
  [0xe0, 0x20, 0x30],
  [0x20, 0xa0, 0x40],
];

const withSettings = (settings) => ({ ...app.ctx, config: { ...app.ctx.config, ...settings } });

async function wedding(host = null) {
  host ??= await signUp(app);
  const event = await planEvent(app, host);
  const eventId = event.id;
  const call = (route, args, options) => host.api.call(route, { eventId, ...args }, options);
  const rows = () =>
    app.db.select().from(cardConversions).where(eq(cardConversions.eventId, eventId));
  return {
    host,
    event,
    call,
    rows,
    upload: (bytes, args) => call(media.uploadCard, args, { bytes }),
    refusalOf: (bytes, args, route = media.uploadCard) =>
      host.api.refusal(route, { eventId, ...args }, { bytes }),
    card: async (args) => (await call(media.getCard, args)).card,
    conversion: async (args) => (await call(conversions.getCardConversion, args)).conversion,
    async convert({ id, ...settings } = {}) {
      const conversionId = id ?? (await rows())[0].id;
      await runJob(withSettings(settings), convertCard, { conversionId, hostId: host.id });
    },
  };
}

/** The largest difference in red, green or blue from a colour, at a share of the picture's height. */
async function distanceFrom(colour, picture, down = 0.5) {
  const { data, info } = await sharp(picture).raw().toBuffer({ resolveWithObject: true });
  const at = (Math.floor(info.height * down) * info.width + (info.width >> 1)) * info.channels;
  return Math.max(...colour.map((value, channel) => Math.abs(value - data[at + channel])));
}

const piecesOf = ({ id }) =>
  app.db.$count(cardConversionPieces, eq(cardConversionPieces.conversionId, id));

/** A video of a plain colour, made by ffmpeg. */
function generated(name, source, ...options) {
  const path = join(folder, name);
  execFileSync("ffmpeg", ["-v", "error", "-f", "lavfi", "-i", source, ...options, path]);
  return readFileSync(path);
}

describe("a PDF", () => {
  const twoPages = pdfOf([RED_PAGE, BLUE_PAGE]);

  test("gives its first page, or the one asked for, and is kept as the original", async () => {
    const { upload, call } = await wedding();
    expect((await upload(twoPages)).card).toMatchObject({
      type: "image",
      width: 1200,
      height: 1600,
    });
    expect(await distanceFrom([255, 0, 0], await call(media.getCardFile))).toBeLessThan(4);
    await upload(twoPages, { page: "٢" });
    expect(await distanceFrom([0, 0, 255], await call(media.getCardFile))).toBeLessThan(4);
    expect(await call(media.getCardOriginal)).toEqual(twoPages);
  });

  test("asks which page with thumbnails, unless it has only one", async () => {
    const { host, event, upload, card } = await wedding();
    const bytes = pdfOf([RED_PAGE, ...Array(29).fill(BLUE_PAGE)]);
    const args = { eventId: event.id, askPage: true };
    const { error } = (await host.api.attempt(media.uploadCard, args, { bytes })).body;
    expect(error).toMatchObject({ code: "page_needed", pageCount: 30, thumbnails: { length: 24 } });
    const second = Buffer.from(error.thumbnails[1].split(",")[1], "base64");
    expect(await distanceFrom([0, 0, 255], second)).toBeLessThan(4);
    expect(await card()).toBeNull();
    const marked = Buffer.concat([Buffer.from("\ufeff"), pdfOf([RED_PAGE])]);
    expect((await upload(marked, { askPage: true })).card.type).toBe("image");
  });

  test.each([
    ["cut to its trim box", "/TrimBox [50 50 250 250]", 1600, 1600],
    ["turned as it says", "/Rotate 90", 1600, 1200],
    ["drawn at a card's size however large", "/MediaBox [0 0 7200 14400]", 800, 1600],
  ])("is %s", async (_, entries, width, height) => {
    const { upload } = await wedding();
    expect((await upload(pdfOf([{ ...RED_PAGE, entries }]))).card).toMatchObject({ width, height });
  });
});

describe("a HEIC picture", () => {
  const photo = cardFixture("sideways-p3.heic");

  /** The same photo with Display P3 named by its number in place of a profile. */
  function withoutProfile() {
    const copy = Buffer.from(photo);
    copy.write("nclx\0\x0c\0\x0d\0\x06\x80", copy.indexOf("colrprof") + 4, "latin1");
    return copy;
  }

  test.each([
    ["a profile", photo],
    ["numbered primaries", withoutProfile()],
  ])("with %s is turned upright, in sRGB and with no metadata", async (_, bytes) => {
    const { upload, call } = await wedding();
    expect((await upload(bytes)).card).toMatchObject({ width: 800, height: 1200 });
    const stored = await call(media.getCardFile);
    expect(await distanceFrom(RED, stored, 0.25)).toBeLessThan(10);
    expect(await distanceFrom(GREEN, stored, 0.75)).toBeLessThan(10);
    expect((await sharp(bytes).metadata()).exif).toBeDefined();
    const { exif, icc } = await sharp(stored).metadata();
    expect([exif, icc]).toEqual([undefined, undefined]);
  });

  test("or a PDF that cannot be used is refused with its cause, and the old card stays", async () => {
    const { upload, refusalOf, card } = await wedding();
    const before = (await upload(await blank(100, 100).png().toBuffer())).card;
    const huge = Buffer.from(photo);
    huge.writeUInt32BE(9000, huge.indexOf("ispe") + 8);
    huge.writeUInt32BE(9000, huge.indexOf("ispe") + 12);
    const refusals = [
      [photo.subarray(0, 500), "unreadable_image"],
      [photo.subarray(0, 950), "unreadable_image"],
      [huge, "image_too_large"],
      [pdfOf([RED_PAGE], LOCKED), "locked_pdf"],
      [pdfOf([RED_PAGE]).subarray(0, 60), "unreadable_pdf"],
      [pdfOf([]), "unreadable_pdf"],
      [pdfOf([{}]), "blank_page"],
      [pdfOf([RED_PAGE]), "no_such_page", { page: 2 }],
      [pdfOf([{ ...RED_PAGE, entries: "/MediaBox [0 0 10 400]" }]), "image_too_narrow"],
    ];
    for (const [bytes, code, args] of refusals) {
      expect(await refusalOf(bytes, args)).toBe(`422 ${code}`);
    }
    expect((await card()).id).toBe(before.id);
  });
});

describe("with ffmpeg", () => {
  test("an iPhone's HDR video becomes upright H.264 with a poster, and the old card stays till then", async () => {
    const { host, event, call, upload, card, conversion, convert } = await wedding();
    await listGuest(app, host, event);
    const before = (await upload(await blank(100, 100).png().toBuffer())).card;
    expect(await upload(cardFixture("sideways-hdr-hevc.mov"))).toMatchObject({
      card: { id: before.id },
      conversion: { status: "waiting", progress: 0 },
    });
    expect((await call(reviewSend)).cardVideo).toBe("converting");

    await convert();
    expect(await conversion()).toBeNull();
    expect((await call(reviewSend)).cardVideo).toBeNull();
    expect(await card()).toMatchObject({ type: "video", width: 128, height: 192 });
    const video = await call(media.getCardFile);
    expect(video.toString("latin1")).not.toMatch(/\+24\.7136|loci|udta/);
    const path = join(folder, "converted.mp4");
    writeFileSync(path, video);
    const probed = execFileSync("ffprobe", ["-v", "error", "-show_streams", "-of", "json", path]);
    expect(JSON.parse(probed).streams).toMatchObject([
      {
        codec_name: "h264",
        profile: "Main",
        pix_fmt: "yuv420p",
        color_transfer: "bt709",
        r_frame_rate: "30/1",
        width: 128,
      },
      { codec_name: "aac" },
    ]);
    const poster = await call(media.getCardPreview);
    expect(await distanceFrom(RED, poster, 0.25)).toBeLessThan(25);
    expect(await distanceFrom(GREEN, poster, 0.75)).toBeLessThan(25);
  });

  test("another container is shrunk to even sides, though it has a single frame", async () => {
    const { upload, card, convert } = await wedding();
    await upload(generated("wide.mkv", "color=red:s=2000x1110:r=1:d=1", "-c:v", "mjpeg"));
    await convert();
    expect(await card()).toMatchObject({
      width: 1280,
      height: 710,
      previewUrl: expect.any(String),
    });
  });

  test.each([1, 45, 180])("the rate for %i seconds cannot pass 15 MB", (seconds) => {
    const options = encodingOptions({ seconds, width: 1920, height: 1080 });
    const numberOf = (name) => Number(options[options.indexOf(name) + 1]);
    const bits = (numberOf("-maxrate") + numberOf("-b:a")) * seconds + numberOf("-bufsize");
    expect(bits / 8).toBeLessThan(14.5 * MEGABYTE);
  });

  test("a video over 15 MB is taken in pieces, for a section alone", async () => {
    const { host, event, call, card, rows, convert, refusalOf } = await wedding();
    const { id: sectionId } = await call(createSection, { name: "الرجال" });
    const padding = Buffer.alloc(16 * MEGABYTE);
    padding.writeUInt32BE(padding.length);
    padding.write("free", 4);
    const bytes = Buffer.concat([HEVC, padding]);
    await call(conversions.uploadCardVideo, { sectionId }, { bytes });
    const [row] = await rows();
    expect(await piecesOf(row)).toBeGreaterThan(10);
    await listGuest(app, host, event);
    expect((await call(reviewSend)).cardVideo).toBeNull();
    // A wrong file does not displace it.
    const picture = Buffer.concat([await blank(9, 9).png().toBuffer(), padding]);
    expect(await refusalOf(picture, { sectionId }, conversions.uploadCardVideo)).toBe(
      "422 unsupported_file",
    );

    await convert();
    expect(await card({ sectionId })).toMatchObject({ type: "video", sectionId });
    expect([await card(), await piecesOf(row)]).toEqual([null, 0]);
  });

  test("a video that is too long, too large or cut short fails with its cause", async () => {
    const { upload, card, conversion, convert, rows } = await wedding();
    const whole = generated("whole.mkv", "testsrc=s=64x64:r=5:d=10", "-c:v", "mjpeg");
    const failures = [
      [generated("long.mkv", "color=s=16x16:r=1:d=200", "-c:v", "mjpeg"), "video_too_long"],
      [generated("5k.mkv", "color=s=5120x2880:r=1:d=1", "-c:v", "mjpeg"), "video_too_large"],
      [whole.subarray(0, whole.length / 2), "unreadable_video"],
    ];
    for (const [bytes, code] of failures) {
      await upload(bytes);
      await convert();
      expect(await conversion()).toMatchObject({ status: "failed", error: { code } });
      expect(await piecesOf((await rows())[0])).toBe(0);
    }
    expect(await card()).toBeNull();
  });

  test("a playlist is not followed, even to a video beside it", async () => {
    const [video, list] = [join(folder, "beside.mp4"), join(folder, "list")];
    writeFileSync(video, HEVC);
    writeFileSync(list, "ffconcat version 1.0\nfile beside.mp4\n");
    const ffmpeg = await findFfmpeg(app.ctx.config);
    const probe = (path) => probeVideo(ffmpeg, path, new AbortController().signal);
    expect(await probe(video)).toMatchObject({ width: 96 });
    await expect(probe(list)).rejects.toMatchObject({ code: "unreadable_video" });
  });
});

describe("a video that waits", () => {
  test.each([
    ["a design", ({ call }) => call(media.chooseCardDesign, { design: "night" }), "image"],
    ["a picture", async ({ upload }) => upload(await blank(9, 9).png().toBuffer()), "image"],
    ["another video", ({ upload }) => upload(HEVC), undefined],
    ["deleting the card", ({ call }) => call(media.deleteCard), undefined],
    ["cancelling", ({ call }) => call(conversions.cancelCardConversion), undefined],
  ])("gives way to %s", async (_, change, type) => {
    const own = await wedding();
    await own.upload(HEVC);
    const [first] = await own.rows();
    await change(own);
    await own.convert({ id: first.id });
    expect([(await own.card())?.type, await piecesOf(first)]).toEqual([type, 0]);
  });

  test("goes with its section or its event, and an account has three at most", async () => {
    const { host, call, upload, rows, refusalOf } = await wedding();
    const { id: sectionId } = await call(createSection, { name: "الرجال" });
    await upload(HEVC, { sectionId });
    await upload(HEVC);
    await (await wedding(host)).upload(HEVC);
    expect(await (await wedding(host)).refusalOf(HEVC)).toBe("409 too_many_videos");
    expect(await refusalOf(HEVC)).toBe("200 undefined");
    await call(deleteSection, { sectionId });
    expect(await rows()).toMatchObject([{ sectionId: null }]);
    await call(deleteEvent);
    expect(await rows()).toEqual([]);
  });

  test("fails once converted if the account has no room for it", async () => {
    const { host, upload, card, conversion, convert } = await wedding();
    const other = await (await wedding(host)).upload(await blank(9, 9).png().toBuffer());
    await app.db.execute(sql`update card_files set content = repeat('x', ${150 * MEGABYTE})::bytea
      where card_id = ${other.card.id} and role = 'original'`);
    await upload(HEVC);
    await convert();
    expect([(await conversion()).error.code, await card()]).toEqual(["too_much_media", null]);
  });

  test("is taken up after a killed worker, but not for ever", async () => {
    const { upload, rows, card, conversion, convert } = await wedding();
    async function convertAfter(attempts) {
      await upload(HEVC);
      const [{ id }] = await rows();
      const left = { status: "converting", attempts, progress: 0.4 };
      await app.db.update(cardConversions).set(left).where(eq(cardConversions.id, id));
      await convert();
    }
    await convertAfter(3);
    expect((await conversion()).error.code).toBe("video_not_converted");
    await convertAfter(1);
    expect([(await card()).type, await conversion()]).toEqual(["video", null]);
  });

  test("fails after a day with no worker, and is forgotten after a week", async () => {
    const { upload, rows, conversion } = await wedding();
    await upload(HEVC);
    async function sweepIn(milliseconds) {
      const clock = { now: () => new Date(app.clock.now().getTime() + milliseconds) };
      await runJob({ ...app.ctx, clock }, sweepConversions);
      return (await conversion())?.status;
    }
    expect(await sweepIn(2 * HOUR)).toBe("waiting");
    expect(await sweepIn(2 * DAY)).toBe("failed");
    expect(await piecesOf((await rows())[0])).toBe(0);
    expect(await sweepIn(8 * DAY)).toBeUndefined();
  });
});

describe("a conversion that runs", () => {
  /** An ffmpeg that notes how it was started, says that it is half way, and never ends. */
  function stalling() {
    const home = mkdtempSync(join(folder, "stalling-"));
    const script = (name, ...lines) =>
      writeFileSync(join(home, name), ["#!/bin/sh", ...lines].join("\n"), { mode: 0o755 });
    script("ffprobe", 'exec ffprobe "$@"');
    script(
      "ffmpeg",
      '[ "$1" = -version ] && exec echo --enable-libx264',
      `echo $$ $(ulimit -d) $(nice) > ${home}/started`,
      "echo out_time_us=500000",
      "exec sleep 300",
    );
    const started = () => readFileSync(join(home, "started"), "utf8").split(" ").map(Number);
    return { FFMPEG_PATH: join(home, "ffmpeg"), started };
  }

  async function halfWay() {
    const own = await wedding();
    const { FFMPEG_PATH, started } = stalling();
    await own.upload(HEVC);
    const running = own.convert({ FFMPEG_PATH });
    await expect
      .poll(own.conversion)
      .toMatchObject({ status: "converting", progress: 0.5, endsAt: expect.any(String) });
    return { ...own, running, started: started() };
  }

  test("is limited, shows its progress, and is killed when the host chooses a design", async () => {
    const { call, card, running, started } = await halfWay();
    const [pid, kilobytes, niceness] = started;
    expect(kilobytes).toBe(1536 * 1024);
    expect(niceness).toBeGreaterThanOrEqual(10);
    await call(media.chooseCardDesign, { design: "night" });
    await running;
    expect(() => process.kill(pid, 0)).toThrow("ESRCH");
    expect((await card()).design).toBe("night");
  });

  test("is stopped after ten minutes", async () => {
    const { conversion, running } = await halfWay();
    app.clock.advance(10 * MINUTE);
    await running;
    expect((await conversion()).error.code).toBe("video_too_heavy");
  });
});

describe("without ffmpeg", () => {
  const MISSING = { ROLE: "all", FFMPEG_PATH: join(folder, "missing") };

  test.each([MISSING, { FFMPEG_PATH: "off" }])(
    "the host is told how to save it again ($FFMPEG_PATH)",
    async (settings) => {
      const { host, event, rows } = await wedding();
      await expect(
        uploadCard(withSettings(settings), host.id, event.id, HEVC),
      ).rejects.toMatchObject({
        code: "hevc_video",
        message: expect.stringContaining("أرسله لنفسك في واتساب"),
      });
      expect(await rows()).toEqual([]);
    },
  );

  test("on the worker's machine alone, the conversion fails with that advice", async () => {
    const { call, upload, conversion, convert } = await wedding();
    await upload(HEVC);
    await convert(MISSING);
    expect((await call(reviewSend)).cardVideo).toBe("failed");
    expect((await conversion()).error.message).toContain("أرسله لنفسك في واتساب");
  });

  test("doctor warns", async () => {
    const check = (settings) => checkVideo(withSettings(settings).config);
    expect(await check(MISSING)).toMatchObject([
      { level: "warn", text: expect.stringContaining("Install ffmpeg") },
    ]);
    expect(await check({ ROLE: "all" })).toMatchObject([{ level: "ok" }]);
  });
});
