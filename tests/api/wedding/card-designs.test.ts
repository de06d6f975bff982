import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import sharp from "sharp";
import { describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "#server/platform/package-root";
import { defaultDesign, listDesigns } from "#server/wedding/cards/designs/find-design";
import { readDesigns, STOCK_SIZE } from "#server/wedding/cards/designs/read-designs";
import { drawSample } from "#server/wedding/cards/drawing/draw-sample";
import { drawPaper, typeset } from "#server/wedding/cards/drawing/draw-stock";
import { copyOf, encode, inset, paint } from "#server/wedding/cards/drawing/paint";
import { tileFor } from "#server/wedding/cards/drawing/paint-code";
import { encodeInBands, joinBands, repaint } from "#server/wedding/cards/drawing/repaint";
import { channelsOf } from "#server/wedding/cards/palette/colour";
import { DESIGN_OCCASIONS } from "#shared/wedding/card-design";
import { CARD_DESIGNS } from "#shared/wedding/card-layout";
import { contrast, luminance } from "#shared/wedding/contrast";
import { SAMPLES, sampleCard } from "../../../script/design-samples.ts";
import { codesIn, inkOf } from "../../support/pictures.ts";

// Generated from the designs' folder: a new design is tested by being there. None needs the app.

const MARGIN = 40;
/** A pixel further than this from the paper's colour, in any channel, is ornament and not grain. */
const GRAIN = 28;
const SMALLEST_TYPE = 17;

const filled = (length, words = "عبدالرحمن بن محمد ") => words.repeat(10).slice(0, length).trim();

/** Every field at its limit. */
const LONGEST = {
  guest: { ...SAMPLES.long.guest, name: filled(120) },
  event: {
    ...SAMPLES.long.event,
    sender: filled(120),
    venue: filled(160),
    timeText: filled(40),
    rules: [80, 79, 78, 77, 76, 75].map((length) => filled(length)),
    words: {
      ...SAMPLES.long.event.words,
      firstFamily: filled(60),
      secondFamily: filled(60),
      groom: filled(30),
      bride: filled(30),
      programme: Array(4).fill({ label: filled(24), time: "22:30" }),
      closing: filled(100),
    },
  },
};

const overlap = (one, other) =>
  one.left < other.left + other.width &&
  other.left < one.left + one.width &&
  one.top < other.top + other.height &&
  other.top < one.top + one.height;

function hasOrnament({ data, info }, box, paperColour) {
  const paper = channelsOf(paperColour);
  for (let y = box.top; y < box.top + box.height; y++) {
    const start = (y * info.width + box.left) * 3;
    for (let at = start; at < start + box.width * 3; at++) {
      if (Math.abs(data[at] - paper[at % 3]) > GRAIN) return true;
    }
  }
  return false;
}

/** What is wrong with these boxes on the card's artwork, as it is really drawn. */
async function faultsOf(card, boxes) {
  const paper = await drawPaper(card, STOCK_SIZE.width);
  const safe = inset({ left: 0, top: 0, ...STOCK_SIZE }, MARGIN);
  const crossesEdge = ({ left, top, width, height }) =>
    Math.min(left, top) < MARGIN ||
    left + width > safe.left + safe.width ||
    top + height > safe.top + safe.height;
  return boxes.flatMap((box, index) => [
    ...boxes
      .slice(0, index)
      .filter((other) => overlap(box, other))
      .map((other) => `${box.part} overlaps ${other.part}`),
    ...(crossesEdge(box) ? [`${box.part} is at the edge`] : []),
    ...(hasOrnament(paper, box, card.colourway.colours.paper)
      ? [`${box.part} is on ornament`]
      : []),
  ]);
}

/** Each line's ink, the room for the guest's name, and the code's tile. */
async function boxesOf(card) {
  const { marks, rooms } = await typeset(card);
  const { left, top, size } = card.design.code;
  const code = { part: "code", left, top, width: size, height: size };
  return [...marks, { part: "guest", ...rooms.get("guest") }, ...(card.coded ? [code] : [])];
}

const sizesOf = (marks, part) =>
  marks.filter((mark) => mark.text && (!part || mark.part === part)).map(({ text }) => text.size);

test("there are twelve designs or more, for every occasion, and the released ones are among them", () => {
  const designs = listDesigns();
  expect(designs.length).toBeGreaterThanOrEqual(12);
  expect(designs.map(({ id }) => id)).toEqual(expect.arrayContaining([...CARD_DESIGNS]));
  expect(new Set(designs.flatMap(({ occasions }) => occasions))).toEqual(new Set(DESIGN_OCCASIONS));
  expect(defaultDesign().occasions).toContain("wedding");
});

describe.each(listDesigns())("the $id design", (design) => {
  test("keeps text off other text, ornament and the edge, with a code or without", async () => {
    for (const [name, sample] of Object.entries({ ...SAMPLES, longest: LONGEST })) {
      for (const coded of [true, false]) {
        const card = { ...sampleCard(design, sample), coded };
        expect(await faultsOf(card, await boxesOf(card)), name).toEqual([]);
      }
    }
    // Any other text is safe too, if the whole of its box is.
    const { heightWithoutCode = design.text.height } = design.text;
    const box = { ...design.text, height: heightWithoutCode, part: "the text's box" };
    expect(await faultsOf(sampleCard(design, SAMPLES.short), [box])).toEqual([]);
  });

  test("stays readable, and sets the couple largest", async () => {
    for (const sample of Object.values(SAMPLES)) {
      const { marks } = await typeset(sampleCard(design, sample));
      expect(Math.min(...sizesOf(marks))).toBeGreaterThan(SMALLEST_TYPE);
      const others = marks.filter(({ part }) => part !== "couple");
      expect(Math.max(...sizesOf(marks, "couple"))).toBeGreaterThan(Math.max(...sizesOf(others)));
    }
  });

  test("has a code that scans after shrinking to 800 px at JPEG quality 60", async () => {
    const { guest } = SAMPLES.long;
    const sent = sharp(await drawSample(sampleCard(design, SAMPLES.long), guest));
    const shrunk = await sent.resize(800, 800, { fit: "inside" }).jpeg({ quality: 60 }).toBuffer();
    expect(await codesIn(shrunk)).toEqual([guest.pass]);
  });

  test("has colourways that can be read and scanned, and a light ornament", () => {
    expect(design.colourways.length).toBeGreaterThan(1);
    for (const { id, colours } of design.colourways) {
      for (const role of ["ink", "display", "accent"]) {
        expect(contrast(colours[role], colours.paper), `${id} ${role}`).toBeGreaterThan(4.5);
      }
      const { light, dark } = tileFor(colours);
      expect(contrast(light, dark), id).toBeGreaterThan(8);
      expect(luminance(light), id).toBeGreaterThan(luminance(dark));
    }
    expect(gzipSync(design.ornament).length).toBeLessThan(5120);
  });
});

describe("the layout", () => {
  const colours = {
    ...defaultDesign().colourways[0].colours,
    paper: "#ffffff",
    display: "#000000",
  };
  const svg = (body = "") =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="1080" height="1350">${body}</svg>`;
  const bare = {
    ...defaultDesign(),
    version: "bare",
    artwork: svg(),
    faces: { display: "ruqaa", text: "naskh" },
    text: { left: 180, top: 260, width: 720, height: 780 },
    code: { left: 452, top: 1080, size: 176 },
    colourways: [{ id: "white", colours }],
  };

  test("is found out when it overlaps a hairline, other text or the edge", async () => {
    const card = sampleCard(bare, SAMPLES.short);
    const boxes = await boxesOf(card);
    expect(await faultsOf(card, boxes)).toEqual([]);
    const venue = boxes.find(({ part }) => part === "venue");
    const hairline = `<path d="M0 ${venue.top + 9.5}H1080" stroke="{{accent}}"/>`;
    const ruled = { ...card, design: { ...bare, version: "ruled", artwork: svg(hairline) } };
    expect(await faultsOf(ruled, boxes)).toEqual(["venue is on ornament"]);
    const couple = boxes.find(({ part }) => part === "couple");
    expect(await faultsOf(card, [couple, { ...venue, top: couple.top }])).toEqual([
      "venue overlaps couple",
    ]);
    expect(await faultsOf(card, [{ ...venue, left: 10 }])).toEqual(["venue is at the edge"]);
  });

  test("fills its box with a short text, and leaves the least wanted parts of a long one to the page", async () => {
    const short = await boxesOf({ ...sampleCard(bare, SAMPLES.short), coded: false });
    const bottom = Math.max(...short.map(({ top, height }) => top + height));
    expect(bottom - short[0].top).toBeGreaterThan(0.85 * bare.text.height);

    const leftOut = async (sample, height) =>
      (await typeset(sampleCard({ ...bare, text: { ...bare.text, height } }, sample))).leftOut;
    expect(await leftOut(SAMPLES.long, 900)).toEqual([]);
    expect(await leftOut(SAMPLES.long, 720)).toEqual(["programme", "closing", "rules"]);
    expect(await leftOut(LONGEST, 480)).toEqual([
      "basmala",
      "opening",
      "programme",
      "closing",
      "rules",
    ]);
  });

  test("puts an English card's “and” between two families that have no English form", async () => {
    const event = { ...SAMPLES.english.event, englishForms: [] };
    const { marks } = await typeset(sampleCard(bare, { ...SAMPLES.english, event }));
    const fromLeft = marks.filter(({ part }) => part === "hosts").sort((a, b) => a.left - b.left);
    expect(fromLeft.map(({ text }) => text.ink.key)).toEqual(
      ["السالم", "and", "الراشد"].map((word) => expect.stringContaining(word)),
    );
  });

  test("wraps into lines of like length", async () => {
    const event = { ...SAMPLES.short.event, venue: filled(80) };
    const { marks } = await typeset(sampleCard(bare, { ...SAMPLES.short, event }));
    const widths = marks.filter(({ part }) => part === "venue").map(({ width }) => width);
    expect(widths.length).toBeGreaterThan(1);
    expect(Math.min(...widths) / Math.max(...widths)).toBeGreaterThan(0.7);
  });

  test.each([
    ["the couple's own", SAMPLES.short.event.occasion],
    ["the longest", LONGEST.guest.name],
    ["an unbroken", "م".repeat(120)],
  ])("keeps %s name in the guest's room, smaller than the couple", async (_, name) => {
    const card = { ...sampleCard(bare, SAMPLES.short), coded: false };
    const boxes = await boxesOf(card);
    const room = boxes.find(({ part }) => part === "guest");
    const picture = await drawSample(card, { ...SAMPLES.short.guest, name });
    const around = { left: 0, top: room.top - 3, width: STOCK_SIZE.width, height: room.height + 6 };
    const ink = await inkOf(await sharp(picture).extract(around).toBuffer());
    expect(ink.top).toBeGreaterThanOrEqual(2);
    expect(ink.height).toBeLessThanOrEqual(room.height);
    expect(ink.width).toBeLessThanOrEqual(room.width + 2);
    expect(ink.height).toBeLessThan(boxes.find(({ part }) => part === "couple").height);
  });
});

describe("a design's folder", () => {
  /** A folder that holds one new design, copied from the default and then changed. */
  function folderWith(file = "design.json", change = (text) => text) {
    const folder = mkdtempSync(join(tmpdir(), "designs-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const source = packagePath("attached_assets", "designs", defaultDesign().id);
    cpSync(source, join(folder, "dunes"), { recursive: true });
    const path = join(folder, "dunes", file);
    writeFileSync(path, change(readFileSync(path, "utf8")));
    return folder;
  }
  const edit = (change) => (json) => {
    const design = JSON.parse(json);
    change(design);
    return JSON.stringify(design);
  };

  test("is all that a new design needs, and new artwork is a new version", async () => {
    const corner = '<rect width="60" height="60" fill="{{ink}}"/></svg>';
    const [design] = readDesigns(
      folderWith("card.svg", (svg) => svg.replace(/<\/svg>\s*$/, corner)),
    );
    expect(design.id).toBe("dunes");
    expect(design.version).not.toBe(defaultDesign().version);
    const { guest } = SAMPLES.short;
    const picture = await drawSample(sampleCard(design, SAMPLES.short), guest);
    expect(await codesIn(picture)).toEqual([guest.pass]);
    const [red] = await sharp(picture).raw().toBuffer();
    expect(red).toBeCloseTo(channelsOf(design.colourways[0].colours.ink)[0], -1);
  });

  test.each([
    ["design.json is not JSON", "design.json", () => "{"],
    ["faces.text", "design.json", edit(({ faces }) => Object.assign(faces, { text: "gothic" }))],
    ["text: crosses", "design.json", edit(({ text }) => Object.assign(text, { left: 900 }))],
    ["code: overlaps", "design.json", edit(({ code }) => Object.assign(code, { top: 600 }))],
    ["is used twice", "design.json", edit(({ colourways }) => colourways.push(colourways[0]))],
    [
      "colourways.0.colours.ink: needs a contrast",
      "design.json",
      edit(({ colourways: [{ colours }] }) => Object.assign(colours, { ink: colours.paper })),
    ],
    ["ornament.svg, {{gold}}", "ornament.svg", (svg) => svg.replace(/\{\{\w+/, "{{gold")],
  ])("is refused by name when: %s", (fault, file, change) => {
    const read = () => readDesigns(folderWith(file, change));
    expect(read).toThrow("dunes: ");
    expect(read).toThrow(fault);
  });
});

test.each([
  [1080, 1350],
  [333, 961],
  [50, 40],
])("a %i by %i card that is encoded in bands equals one encoded whole", async (width, height) => {
  const data = Buffer.from(Uint8Array.from({ length: width * height * 3 }, (_, at) => at % 251));
  const pixels = { data, info: { width, height, channels: 3 } };
  const decode = (jpeg) => sharp(jpeg).raw().toBuffer();
  const picture = await encodeInBands(pixels);
  // The second guest's card must keep nothing of the first's.
  for (const top of [Math.floor(height / 2), height - 20]) {
    const boxes = [0, top].map((each) => ({ left: 10, top: each, width: 30, height: 20 }));
    const whole = copyOf(pixels);
    for (const box of boxes) paint(whole, box, "#ff0000");
    // A band is encoded a second time, so each patch restores its bands for an exact comparison.
    const restoring = boxes.map((box) => ({
      box,
      draw(canvas, at) {
        const [from, to] = [box.top - (box.top % 96), Math.ceil((box.top + box.height) / 96) * 96];
        const bytes = (rows) => rows * width * 3;
        whole.data.copy(canvas.data, bytes(from + at.top - box.top), bytes(from), bytes(to));
      },
    }));
    const expected = await decode(await encode(whole));
    expect((await decode(await repaint(picture, restoring))).equals(expected)).toBe(true);

    const draw = (canvas, at) => paint(canvas, at, "#ff0000");
    const patches = boxes.map((box) => ({ box, draw }));
    const painted = await decode(await repaint(picture, patches));
    const difference = painted.reduce((sum, value, at) => sum + Math.abs(value - expected[at]), 0);
    expect(difference / painted.length).toBeLessThan(2);
  }
  expect((await decode(joinBands(picture))).equals(await decode(await encode(pixels)))).toBe(true);
});
