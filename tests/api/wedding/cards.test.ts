import { crc32 } from "node:zlib";
import { eq } from "drizzle-orm";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { channelsOf } from "#server/wedding/cards/palette/colour";
import { dropOriginals } from "#server/wedding/cards/upload/drop-originals";
import { loadAttachment } from "#server/wedding/invitation/load-attachment";
import * as media from "#shared/routes/cards";
import { getPrintList } from "#shared/routes/door/host";
import { updateEvent } from "#shared/routes/events";
import {
  answerInvite,
  getInviteCard,
  getInviteCover,
  getInvitePage,
  getInvitePass,
} from "#shared/routes/invitation/page";
import { createSection } from "#shared/routes/sections";
import { cards } from "#shared/schema/cards";
import { CARD_DESIGNS, CARD_FACES, FIRST_NAME_SPOT, PASS_SIZES } from "#shared/wedding/card-layout";
import { contrast } from "#shared/wedding/contrast";
import { useApp } from "../../support/app.ts";
import { listGuest, planEvent, signUp } from "../../support/people.ts";
import { blank, cardFixture, codesIn, inkOf } from "../../support/pictures.ts";

// Conversion is tested in card-uploads.test.ts.
const app = useApp({ env: { FFMPEG_PATH: "off" } });

async function wedding(details = {}) {
  const host = await signUp(app);
  const event = await planEvent(app, host, details);
  const guest = await listGuest(app, host, event);
  const eventId = event.id;
  const call = (route, args, options) => host.api.call(route, { eventId, ...args }, options);
  return {
    host,
    event,
    guest,
    call,
    upload: async (bytes) => (await call(media.uploadCard, {}, { bytes })).card,
    refusalOf: (bytes) =>
      host.api.refusal(
        media.uploadCard,
        { eventId },
        { bytes, headers: { "content-type": "image/jpeg" } },
      ),
    sent: (to = guest) => loadAttachment(app.ctx, { attachment: "card", eventId, guestId: to.id }),
  };
}

const white = () => blank(1000, 1000).png().toBuffer();

describe("an upload", () => {
  test("is turned upright, sized for WhatsApp and stripped of its location", async () => {
    const { upload, sent } = await wedding();
    const photo = await blank(3200, 2400)
      .withExif({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "24/1 42/1 49/1" } })
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    expect(await upload(photo)).toMatchObject({ type: "image", width: 1200, height: 1600 });
    const attachment = await sent();
    const stored = await sharp(await attachment.load()).metadata();
    expect(stored).toMatchObject({ format: "jpeg", width: 1200, height: 1600 });
    expect(stored.exif).toBeUndefined();
    expect(attachment).toMatchObject({
      cacheKey: expect.any(String),
      thumbnail: expect.any(Buffer),
    });
  });

  test.each(["png", "webp", "gif", "avif"])("may be a %s", async (format) => {
    const { upload } = await wedding();
    expect(await upload(await blank(100, 100).toFormat(format).toBuffer())).toMatchObject({
      width: 800,
    });
  });

  test.each([
    ["with-location.mp4", 96, 64],
    ["sideways-with-location.mov", 64, 96],
  ])("of %s becomes an MP4 with no location, index first", async (name, width, height) => {
    const { upload, sent, call } = await wedding();
    const location = /\+24\.7136|loci|udta/;
    expect(cardFixture(name).toString("latin1")).toMatch(location);
    expect(await upload(cardFixture(name))).toMatchObject({
      type: "video",
      width,
      height,
      previewUrl: null,
      originalUrl: null,
    });
    const stored = (await (await sent()).load()).toString("latin1");
    expect(stored).toMatch(/^.{4}ftypmp42.*moov.*avcC.*esds.*mdat/s);
    expect(stored).not.toMatch(location);
    expect(stored).not.toContain("tmcd");

    await call(media.uploadCardPoster, {}, { bytes: await white() });
    expect(await sent()).toMatchObject({ type: "video", thumbnail: expect.any(Buffer) });
    await expect(
      call(media.setCardLayout, { layout: { name: FIRST_NAME_SPOT, pass: null } }),
    ).rejects.toThrow("video_card");
  });

  test("is judged by its content, and a refusal names the cause and keeps the old card", async () => {
    const { upload, refusalOf, call } = await wedding();
    const card = await upload(await white());
    const huge = Buffer.from(await white());
    huge.writeUInt32BE(30_000, 16);
    huge.writeUInt32BE(30_000, 20);
    huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
    const refusals = [
      [Buffer.alloc(0), "unsupported_file"],
      [
        Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"/>'),
        "unsupported_file",
      ],
      [Buffer.from("%PDF-1.7\n"), "unreadable_pdf"],
      [Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), "unreadable_image"],
      [(await white()).subarray(0, 900), "unreadable_image"],
      [huge, "image_too_large"],
      [await blank(2000, 10).png().toBuffer(), "image_too_narrow"],
      [cardFixture("hevc.mp4"), "hevc_video"],
      [cardFixture("fragmented.mp4"), "unsupported_video"],
      [cardFixture("with-location.mp4").subarray(0, 4000), "unreadable_video"],
    ];
    for (const [bytes, code] of refusals) expect(await refusalOf(bytes)).toBe(`422 ${code}`);
    expect(await refusalOf(Buffer.alloc(15 * 2 ** 20 + 1))).toBe("413 too_large");
    expect((await call(media.getCard)).card.id).toBe(card.id);
  });

  test("loses its original later, while the sized copy stays until the card is deleted", async () => {
    const { event, upload, call, sent } = await wedding();
    const original = await white();
    await upload(original);
    expect(await call(media.getCardOriginal)).toEqual(original);
    expect(await dropOriginals(app.ctx, event.id)).toBe(1);
    expect((await call(media.getCard)).card.originalUrl).toBeNull();
    expect((await (await sent()).load()).length).toBeGreaterThan(0);
    await call(media.deleteCard);
    expect(await sent()).toBeUndefined();
  });
});

describe("serving", () => {
  test("is for the host and the guests of the event only", async () => {
    const { event, guest, upload } = await wedding();
    const other = await wedding();
    await upload(await white());
    await other.upload(await white());
    expect((await app.client().attempt(getInviteCard, { token: guest.token })).status).toBe(200);
    expect(await app.client().refusal(getInviteCard, { token: guest.pass })).toBe("404 not_found");
    expect(await app.client().refusal(media.getCardFile, { eventId: event.id })).toBe(
      "401 signed_out",
    );
    await expect(other.call(media.getCardFile, { eventId: event.id })).rejects.toThrow("404");
    await expect(other.call(media.getCardPreview, { guestId: guest.id })).rejects.toThrow("404");
  });

  test("honours ranges and validators, and lets the page's own URL be cached for good", async () => {
    const { guest, upload } = await wedding();
    await upload(cardFixture("with-location.mp4"));
    const { token } = guest;
    const get = (headers) => app.client().attempt(getInviteCard, { token }, { headers });
    const whole = await get();
    const etag = whole.headers.get("etag");
    const part = await get({ range: "bytes=100-199" });
    expect([part.status, part.headers.get("content-range")]).toEqual([
      206,
      `bytes 100-199/${whole.body.length}`,
    ]);
    expect(part.body).toEqual(whole.body.subarray(100, 200));
    expect((await get({ range: "bytes=-50" })).body).toEqual(whole.body.subarray(-50));
    expect((await get({ range: "bytes=999999-" })).status).toBe(416);
    expect((await get({ range: "bytes=0-9", "if-range": '"old"' })).status).toBe(200);
    expect((await get({ "if-none-match": etag })).status).toBe(304);
    expect(whole.headers.get("cache-control")).toBe("private, no-cache");

    const [, src] = (await app.client().call(getInvitePage, { token })).match(/<video src="(.+?)"/);
    expect((await app.client().fetch(src)).headers.get("cache-control")).toContain("immutable");
  });
});

describe("a personal card", () => {
  test("has the name where the host put it, in their colour, and shrinks a long one", async () => {
    const { host, event, upload, call, sent } = await wedding();
    await upload(await white());
    const name = { ...FIRST_NAME_SPOT, x: 0.4, y: 0.25, maxWidth: 0.5, color: "#ff0000" };
    await call(media.setCardLayout, { layout: { name, pass: null } });
    const picture = await (await sent()).load();
    const ink = await inkOf(picture);
    expect(ink.left + ink.width / 2).toBeCloseTo(400, -1);
    expect(ink.top + ink.height / 2).toBeCloseTo(250, -1);
    expect(ink.width).toBeLessThan(400);
    const [red, green] = (await sharp(picture).stats()).channels;
    expect(red.mean).toBeGreaterThan(green.mean);

    const long = await listGuest(app, host, event, { name: "<b>عبدالرحمن</b> & 🌸 ".repeat(5) });
    expect((await inkOf(await (await sent(long)).load())).width).toBeCloseTo(500, -1);
    const widest = await listGuest(app, host, event, { name: `ن${"﷽".repeat(119)}` });
    expect(await sharp(await (await sent(widest)).load()).metadata()).toMatchObject({
      width: 1000,
    });
  });

  test("is the same in the preview, on the page and in the message, in each face", async () => {
    const { guest, upload, call, sent } = await wedding();
    await upload(await white());
    const widths = new Set();
    for (const face of CARD_FACES) {
      await call(media.setCardLayout, {
        layout: { name: { ...FIRST_NAME_SPOT, face }, pass: null },
      });
      const attachment = await sent();
      const picture = await attachment.load();
      expect(attachment.cacheKey).toBeUndefined();
      expect(picture.equals(await call(media.getCardPreview, { guestId: guest.id }))).toBe(true);
      expect(picture.equals(await app.client().call(getInviteCard, { token: guest.token }))).toBe(
        true,
      );
      widths.add((await inkOf(picture)).width);
    }
    expect(widths.size).toBe(CARD_FACES.length);
  });

  test("carries a readable pass at its smallest, but not in a link preview or without QR entry", async () => {
    const { guest, upload, call, sent } = await wedding({ qrEntry: true });
    await upload(await blank(300, 300, "#000000").png().toBuffer());
    await call(media.setCardLayout, {
      layout: { name: FIRST_NAME_SPOT, pass: { x: 1, y: 1, size: PASS_SIZES.min } },
    });
    expect(await codesIn(await (await sent()).load())).toEqual([guest.pass]);
    expect(await codesIn(await app.client().call(getInviteCover, { token: guest.token }))).toEqual(
      [],
    );
    await call(updateEvent, { qrEntry: false });
    expect(await codesIn(await (await sent()).load())).toEqual([]);
  });

  test("keeps its layout for a corrected picture of the same shape only", async () => {
    const { upload, call } = await wedding();
    const layout = { name: FIRST_NAME_SPOT, pass: null };
    await upload(await white());
    await call(media.setCardLayout, { layout });
    expect((await upload(await white())).layout).toEqual(layout);
    expect((await upload(await blank(900, 500).png().toBuffer())).layout).toBeNull();
  });

  test.each(CARD_DESIGNS)("on the %s design follows the event's details", async (design) => {
    const { guest, call, sent } = await wedding({ qrEntry: true });
    await call(media.chooseCardDesign, { design });
    const before = await (await sent()).load();
    expect(await codesIn(before)).toEqual([guest.pass]);
    await call(updateEvent, { venue: "قصر الأفراح" });
    expect(before.equals(await (await sent()).load())).toBe(false);
  });
});

describe("a stock design", () => {
  const pictureOf = async (attachment) => (await attachment).load();

  /** Whether the foot of a pass, which has no ornament, is of this colour. */
  async function isOnPaper(picture, colour) {
    const foot = (await sharp(picture).raw().toBuffer()).subarray(-3);
    return channelsOf(colour).every((channel, at) => Math.abs(channel - foot[at]) < 5);
  }

  test("is chosen from the list in any colourway, and one that is gone gives the default", async () => {
    const { host, event, call, sent } = await wedding();
    const { items } = await host.api.call(media.listCardDesigns);
    const { id: design, colourways } = items.at(-1);
    await call(media.chooseCardDesign, { design });
    const first = await pictureOf(sent());
    const colourway = colourways[1].id;
    const { card } = await call(media.chooseCardDesign, { design, colourway });
    expect(card).toMatchObject({ design, colourway });
    expect(first.equals(await pictureOf(sent()))).toBe(false);

    for (const choice of [{ design: "../night" }, { design, colourway: "tartan" }]) {
      for (const route of [media.chooseCardDesign, media.getDesignPreview]) {
        const refusal = await host.api.refusal(route, { eventId: event.id, ...choice });
        expect(refusal).toBe("422 invalid_input");
      }
    }
    expect((await call(media.getCard)).card.id).toBe(card.id);

    await app.ctx.db.update(cards).set({ design: "retired" }).where(eq(cards.id, card.id));
    const fallback = await pictureOf(sent());
    await call(media.chooseCardDesign, { design: items[0].id });
    expect(fallback.equals(await pictureOf(sent()))).toBe(true);
  });

  test("gets a new address with new words, and with their English only for an English guest", async () => {
    const { host, event, guest, call } = await wedding();
    const english = await listGuest(app, host, event, { language: "en" });
    await call(media.chooseCardDesign, { design: "night" });
    const addressFor = async ({ id }) =>
      (await call(media.getCard, { guestId: id })).card.previewUrl;
    const plain = await addressFor(guest);
    await call(updateEvent, { words: { groom: "فهد" } });
    const [worded, untranslated] = [await addressFor(guest), await addressFor(english)];
    expect(worded).not.toBe(plain);
    await call(updateEvent, { englishForms: [{ ar: "فهد", en: "Fahad" }] });
    expect(await addressFor(guest)).toBe(worded);
    expect(await addressFor(english)).not.toBe(untranslated);
    const [, version] = (await addressFor(guest)).match(/v=(\w+)/);
    expect(await app.client().call(getInvitePage, { token: guest.token })).toContain(version);
  });

  test("ignores the spots that a release stored, and obeys those that the host sets now", async () => {
    const { guest, call, sent } = await wedding({ qrEntry: true });
    const { card } = await call(media.chooseCardDesign, { design: "rose" });
    const designed = await pictureOf(sent());
    const moved = { name: FIRST_NAME_SPOT, pass: { x: 0.2, y: 0.2, size: 0.3 } };
    await app.ctx.db.update(cards).set({ layout: moved }).where(eq(cards.id, card.id));
    expect((await call(media.getCard)).card.layout).toEqual(card.layout);
    expect(designed.equals(await pictureOf(sent()))).toBe(true);

    expect((await call(media.setCardLayout, { layout: moved })).card.layout).toEqual(moved);
    const byHand = await pictureOf(sent());
    expect(designed.equals(byHand)).toBe(false);
    const corner = sharp(byHand).extract({ left: 0, top: 0, width: 500, height: 500 });
    expect(await codesIn(await corner.toBuffer())).toEqual([guest.pass]);

    for (const layout of [null, card.layout]) {
      await call(media.setCardLayout, { layout });
      expect(designed.equals(await pictureOf(sent()))).toBe(true);
    }
    await call(media.setCardLayout, { layout: { ...card.layout, pass: null } });
    await call(media.chooseCardDesign, { design: "palm" });
    expect(await codesIn(await pictureOf(sent()))).toEqual([]);
  });

  test("is previewed with unsaved words, and says which of them have no room", async () => {
    const { host, event, call } = await wedding({ qrEntry: true });
    const asked = { design: "rose", size: "thumbnail" };
    const rules = ["أ", "ب", "ج", "د", "ه", "و"].map((letter) =>
      `تنبيه طويل ${letter} `.repeat(6).trim(),
    );
    const words = { basmala: true, opening: "rum", firstFamily: "عائلة السالم", groom: "فهد" };
    const changes = { words, rules };
    const draft = JSON.stringify(changes);
    const saved = await call(media.getDesignPreview, asked);
    const unsaved = await call(media.getDesignPreview, { ...asked, draft });
    expect(await sharp(unsaved).metadata()).toMatchObject({ width: 360, height: 450 });
    expect(unsaved.equals(saved)).toBe(false);
    expect(await call(media.getDesignFit, asked)).toEqual({ leftOut: [] });
    expect(await call(media.getDesignFit, { ...asked, draft })).toEqual({ leftOut: ["rules"] });
    await call(updateEvent, changes);
    expect(unsaved.equals(await call(media.getDesignPreview, asked))).toBe(true);

    for (const faulty of ["{", "null", JSON.stringify({ venue: "ق".repeat(161) })]) {
      const args = { eventId: event.id, ...asked, draft: faulty };
      expect(await host.api.refusal(media.getDesignPreview, args)).toBe("422 invalid_input");
    }
  });

  test("colours the pass, as an upload does, and the paper pass stays white", async () => {
    const { host, event, guest, call, upload } = await wedding({ qrEntry: true });
    const { token } = guest;
    await app.client().call(answerInvite, { token, attending: true });
    const { items } = await host.api.call(media.listCardDesigns);
    const { colours } = items.find(({ id }) => id === "night").colourways[0];
    await call(media.chooseCardDesign, { design: "night" });
    const pass = await app.client().call(getInvitePass, { token });
    expect(await isOnPaper(pass, colours.paper)).toBe(true);
    expect(await codesIn(pass)).toEqual([guest.pass]);
    const message = { attachment: "pass", eventId: event.id, guestId: guest.id };
    expect(pass.equals(await pictureOf(loadAttachment(app.ctx, message)))).toBe(true);

    const section = await call(createSection, { name: "النساء" });
    await call(media.chooseCardDesign, { design: "rose", sectionId: section.id });
    const { looks } = await call(getPrintList);
    expect(looks.map(({ sectionId }) => sectionId)).toEqual([null, section.id]);
    expect(looks[0].colours).toMatchObject({ paper: "#ffffff", ink: colours.paper });
    expect(contrast(looks[0].colours.accent, "#ffffff")).toBeGreaterThanOrEqual(4.5);
    expect(looks[0].ornament).not.toBe(looks[1].ornament);

    const { id } = await upload(await blank(400, 500, "#0b3d2e").png().toBuffer());
    const [{ palette }] = await app.ctx.db.select().from(cards).where(eq(cards.id, id));
    const recoloured = await app.client().call(getInvitePass, { token });
    expect(await isOnPaper(recoloured, palette.paper)).toBe(true);
    expect(await codesIn(recoloured)).toEqual([guest.pass]);
  });
});
