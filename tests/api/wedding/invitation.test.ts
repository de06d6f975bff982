import { hash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { eq } from "drizzle-orm";
import sharp from "sharp";
import { beforeEach, describe, expect, test } from "vitest";
import { defaultDesign, listDesigns } from "#server/wedding/cards/designs/find-design";
import { fillColours } from "#server/wedding/cards/designs/look";
import { fillPalettes } from "#server/wedding/cards/palette/fill-palettes";
import { DAY, later } from "#shared/basics/dates";
import { chooseCardDesign, uploadCard, uploadCardPoster } from "#shared/routes/cards";
import { cancelEvent } from "#shared/routes/events";
import {
  deleteCongratulation,
  exportCongratulations,
  listCongratulations,
} from "#shared/routes/invitation/congratulations";
import {
  answerInvite,
  getInviteCalendar,
  getInviteCard,
  getInviteCover,
  getInvitePage,
} from "#shared/routes/invitation/page";
import { cards } from "#shared/schema/cards";
import { halls } from "#shared/schema/halls";
import { OPENINGS } from "#shared/wedding/word-presets";
import { TEST_START, useApp } from "../../support/app.ts";
import { markInvited, oneInvitation } from "../../support/invitations.ts";
import { guestRow, signUp } from "../../support/people.ts";
import { blank, cardFixture, codesIn } from "../../support/pictures.ts";

const app = useApp();
beforeEach(() => app.clock.set(TEST_START));

const FULL_WORDS = {
  basmala: true,
  opening: "rum",
  firstFamily: "عبدالله السالم",
  secondFamily: "خالد العتيبي",
  groom: "فهد",
  bride: "نورة",
  programme: [{ label: "الزفّة", time: "22:30" }],
  closing: "حضوركم شرف لنا",
};

describe("the page", () => {
  test("shows the guest, both dates, the countdown, the map and the note, and changes nothing", async () => {
    const { page, guest } = await oneInvitation(
      app,
      { mapUrl: "https://maps.example/a?b=1&c=2", note: "نرجو عدم التصوير" },
      { title: "الأستاذة", note: "ملاحظة الداعي لنفسه" },
    );
    const html = await page();
    for (const text of [
      "الأستاذة نورة السالم",
      "31 مارس 2031",
      "8 ذو الحجة 1452",
      "8:30",
      "<b>30</b>يوم",
      "<b>08</b>ساعة",
      "نرجو عدم التصوير",
      'href="https://maps.example/a?b=1&amp;c=2"',
    ]) {
      expect(html).toContain(text);
    }
    for (const own of ["ملاحظة الداعي لنفسه", "زواج فهد ونورة", guest.phone, guest.pass]) {
      expect(html).not.toContain(own);
    }
    expect((await guestRow(app, guest)).rsvp).toBe("pending");
  });

  test("speaks the guest's language, or the other one on request", async () => {
    const { page } = await oneInvitation(app, {}, { language: "en" });
    expect(await page()).toMatch(/<html lang="en" dir="ltr"[\s\S]*31 March 2031/);
    expect(await page({ lang: "ar" })).toContain('<html lang="ar" dir="rtl"');
    expect(await page({ lang: "fr", fbclid: "x" })).toContain('<html lang="en"');
  });

  test("keeps people's text as text", async () => {
    const evil = '"><img src=x>';
    const programme = [{ label: evil }];
    const words = { firstFamily: evil, groom: evil, bride: evil, closing: evil, programme };
    const { page, post } = await oneInvitation(
      app,
      { sender: evil, occasion: evil, venue: evil, note: evil, words },
      { name: evil, table: evil },
    );
    await post({ attending: "yes", congratulation: `</textarea>${evil}` });
    expect(await page()).not.toContain("<img src=x");
  });

  test("is not indexed, sends no referrer and previews only what the message says", async () => {
    const { api, token, answer } = await oneInvitation(
      app,
      { qrEntry: true, note: "سرّي" },
      { table: "77" },
    );
    await answer(true);
    const { headers, body } = await api.attempt(getInvitePage, { token });
    expect(headers.get("x-robots-tag")).toContain("noindex");
    expect(headers.get("referrer-policy")).toBe("no-referrer");
    expect(headers.get("set-cookie")).toBeNull();
    const preview = Object.fromEntries(
      [...body.matchAll(/"og:(\w+)" content="(.*?)"/g)].map((tag) => tag.slice(1)),
    );
    expect(preview).toMatchObject({
      title: "حفل زواج ابننا فهد",
      description: "أبو فهد | الاثنين، 31 مارس 2031 | قاعة اللؤلؤة",
    });
    const cover = await api.fetch(preview.image);
    expect(cover.headers.get("content-type")).toBe("image/jpeg");
    expect(await codesIn(Buffer.from(await cover.arrayBuffer()))).toEqual([]);
  });

  test("says the invitation's words in their order, in English for an English guest", async () => {
    const englishForms = Object.entries({
      فهد: "Fahad",
      نورة: "Noura",
      "حفل زواج ابننا فهد": "Fahad’s wedding",
      "قاعة اللؤلؤة": "The Pearl Hall",
    }).map(([ar, en]) => ({ ar, en }));
    const { page } = await oneInvitation(app, { words: FULL_WORDS, englishForms });
    const inOrder = (...texts) => new RegExp(["<main>", ...texts].join(".*"), "s");
    expect(await page()).toMatch(
      inOrder(
        ...["بسم الله", OPENINGS.rum.text.ar, "عبدالله السالم", "خالد العتيبي", "<h1", "فهد"],
        ...["نورة", "</h1>", "حضوركم شرف لنا", "نورة السالم", "الزفّة", "10:30"],
      ),
    );
    const english = await page({ lang: "en" });
    expect(english).toMatch(inOrder("Among His signs", "Fahad", "Noura", "Pearl Hall", "Zaffa"));
    expect(english).toContain('"og:title" content="Fahad’s wedding"');
    expect(english).not.toContain("قاعة اللؤلؤة");
  });

  test("nowhere names a bride whose name is to be hidden", async () => {
    const { page } = await oneInvitation(app, {
      occasion: "زواج فهد والجوهرة",
      words: { ...FULL_WORDS, bride: "الجوهرة", brideStyle: "daughter" },
      englishForms: [{ ar: "الجوهرة", en: "Aljawhara" }],
    });
    expect(await page()).toContain("كريمة خالد العتيبي");
    expect((await page()) + (await page({ lang: "en" }))).not.toMatch(/الجوهرة|Aljawhara/);
  });

  test("wears each design, and weighs under 30 kB gzipped with its styles, script and ornament", async () => {
    const { api, host, event, page, answer } = await oneInvitation(app, {
      qrEntry: true,
      words: FULL_WORDS,
      note: "ن".repeat(600),
    });
    await answer(true);
    async function expectToWear({ id, faces, ornament }, { colours }) {
      const html = await page();
      const texts = [html];
      for (const url of new Set(html.match(/\/i\/assets\/[^"]+\.(css|js|svg)/g))) {
        const response = await api.fetch(url);
        expect(response.headers.get("cache-control"), url).toContain("immutable");
        texts.push(await response.text());
      }
      expect(html, id).toContain(`display-${faces.display} text-${faces.text}`);
      expect(texts.join(), id).toContain(`--paper:${colours.paper}`);
      expect(texts, id).toContain(fillColours(ornament, colours));
      const weight = texts.reduce((sum, text) => sum + gzipSync(text).length, 0);
      expect(weight, id).toBeLessThan(30_000);
    }
    await expectToWear(defaultDesign(), defaultDesign().colourways[0]);
    for (const design of listDesigns()) {
      const colourway = design.colourways.at(-1);
      const choice = { eventId: event.id, design: design.id, colourway: colourway.id };
      await host.api.call(chooseCardDesign, choice);
      await expectToWear(design, colourway);
    }
  });

  test("carries the promotional line of the host's hall", async () => {
    const hall = await signUp(app, { role: "hall" });
    await app.db.update(halls).set({ promoLine: "احجز ليلتك معنا" }).where(eq(halls.id, hall.id));
    expect(await (await oneInvitation(app, {}, {}, { hallId: hall.id })).page()).toContain(
      "احجز ليلتك معنا",
    );
    expect(await (await oneInvitation(app)).page()).not.toContain("احجز ليلتك معنا");
  });

  test("is kind about an unknown, sample, postponed, cancelled or finished invitation", async () => {
    const { api, token, host, event, guest, page, change, answer } = await oneInvitation(app);
    expect(await api.attempt(getInvitePage, { token: "nothing" })).toMatchObject({
      status: 404,
      body: expect.stringContaining("لم نجد هذه الدعوة"),
    });
    expect(await page({ token: "sample" })).toContain("رسالة تجريبية");

    await markInvited(app, host, guest, event);
    await change({ date: null });
    expect(await page()).toContain("تأجّل الموعد");
    expect(await api.refusal(getInviteCalendar, { token })).toBe("404 not_found");

    await change({ date: event.date });
    app.clock.set(event.startsAt);
    expect(await page()).toContain("بدأت فرحتنا");
    app.clock.set(event.endsAt);
    expect(await page()).toContain("تمّت فرحتنا");
    await expect(answer(true)).rejects.toThrow("event_finished");

    app.clock.set(TEST_START);
    await host.api.call(cancelEvent, { eventId: event.id });
    expect(await page()).toContain("أُلغيت المناسبة");
    expect((await page()).match(/<form[^>]*>/g)).toEqual([expect.stringContaining("#messages")]);
    await expect(answer(true)).rejects.toThrow("event_cancelled");
  });

  test("gives a calendar file in which text stays text and no line is too long", async () => {
    const note = `سطر، أول; ${"طويل ".repeat(40)}\nEND:VEVENT`;
    const { api, token } = await oneInvitation(app, { note });
    const { headers, body } = await api.attempt(getInviteCalendar, { token });
    expect(headers.get("content-type")).toContain("text/calendar");
    const lines = body.toString().split("\r\n");
    expect(lines).toEqual(
      expect.arrayContaining(["DTSTART:20310331T173000Z", "DTEND:20310331T213000Z"]),
    );
    expect(lines.filter((line) => line === "END:VEVENT")).toHaveLength(1);
    expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
    expect(body.toString().replaceAll("\r\n ", "")).toContain(
      note.replace(";", "\\;").replace("\n", "\\n"),
    );
  });
});

describe("the host's own artwork", () => {
  const paletteIn = async (event) =>
    (await app.db.select().from(cards).where(eq(cards.eventId, event.id)))[0].palette;

  test("gives its colours when uploaded, and a video those of its first poster", async () => {
    const { host, event } = await oneInvitation(app);
    const send = (route, bytes) => host.api.call(route, { eventId: event.id }, { bytes });
    const picture = (colour) => blank(800, 800, colour).png().toBuffer();
    await send(uploadCard, await picture("#000000"));
    expect((await paletteIn(event)).paper).toBe("#000000");

    await send(uploadCard, cardFixture("with-location.mp4"));
    expect(await paletteIn(event)).toBeNull();
    await send(uploadCardPoster, await picture("#ffffff"));
    await send(uploadCardPoster, await picture("#000000"));
    expect((await paletteIn(event)).paper).toBe("#ffffff");
  });

  test("gets its colours later if an earlier release stored it", async () => {
    const { host, event } = await oneInvitation(app);
    const bytes = await blank(800, 800, "#000000").png().toBuffer();
    await host.api.call(uploadCard, { eventId: event.id }, { bytes });
    await app.db.update(cards).set({ palette: null });
    await app.runJob(fillPalettes);
    expect((await paletteIn(event)).paper).toBe("#000000");
  });

  test("is previewed in under 300 kB even when it is pure noise", async () => {
    const { host, event, api, token } = await oneInvitation(app);
    const raw = { width: 1600, height: 1600, channels: 3 };
    const noise = hash("shake256", "seed", {
      outputLength: 1600 ** 2 * 3,
      outputEncoding: "buffer",
    });
    const bytes = await sharp(noise, { raw })
      .threshold(128, { greyscale: false })
      .jpeg()
      .toBuffer();
    await host.api.call(uploadCard, { eventId: event.id }, { bytes });
    expect((await api.call(getInviteCard, { token })).length).toBeGreaterThan(1_000_000);
    const cover = await api.call(getInviteCover, { token });
    expect(cover.length).toBeLessThan(300_000);
    expect((await sharp(cover).metadata()).width).toBeGreaterThan(600);
  });
});

describe("answering", () => {
  test("takes a count up to the guest's seats, a decline and a change of mind", async () => {
    const { api, token, guest, answer } = await oneInvitation(app);
    expect(await answer(true, "٢")).toEqual({ rsvp: "accepted", seats: 2, pass: guest.pass });
    expect(await api.refusal(answerInvite, { token, attending: true, seats: 4 })).toBe(
      "422 too_many_seats",
    );
    expect(await api.refusal(answerInvite, { token, attending: true, seats: 0 })).toBe(
      "422 invalid_input",
    );
    expect(await answer(false, 0)).toEqual({ rsvp: "declined", seats: 0 });
    expect(await answer(true)).toMatchObject({ seats: 3 });
    expect(await api.refusal(answerInvite, { token: guest.pass, attending: false })).toBe(
      "404 not_found",
    );
  });

  test("closes at the host's deadline, and says so on the page", async () => {
    const rsvpDeadline = later(TEST_START, DAY).toISOString();
    const { guest, page, post, answer } = await oneInvitation(app, { rsvpDeadline });
    expect((await post({ attending: "yes", seats: "2" })).status).toBe(303);
    const tooMany = await post({ attending: "yes", seats: "9", lang: "en" });
    expect([tooMany.status, await tooMany.text()]).toEqual([
      422,
      expect.stringContaining("more than this invitation allows"),
    ]);

    app.clock.set(rsvpDeadline);
    expect(await page()).not.toContain('name="attending"');
    const late = await post({ attending: "no" });
    expect([late.status, await late.text()]).toEqual([
      409,
      expect.stringContaining("انتهت مهلة الرد"),
    ]);
    await expect(answer(false)).rejects.toThrow("rsvp_closed");
    expect(await guestRow(app, guest)).toMatchObject({ rsvp: "accepted", acceptedSeats: 2 });
  });

  test("puts a congratulation on the host's wall, to export or remove", async () => {
    const { host, event, guest, post } = await oneInvitation(app);
    const eventId = event.id;
    await post({ congratulation: "ب\r\n".repeat(250) });
    await post({ congratulation: "ألف مبروك" });
    expect(await host.api.call(listCongratulations, { eventId })).toMatchObject({
      total: 1,
      items: [{ name: guest.name, text: "ألف مبروك" }],
    });
    expect(
      String(await host.api.call(exportCongratulations, { eventId, format: "csv" })),
    ).toContain("ألف مبروك");
    await host.api.call(deleteCongratulation, { guestId: guest.id });
    expect(await host.api.call(listCongratulations, { eventId })).toEqual({ total: 0, items: [] });
  });
});
