import sharp from "sharp";
import { type CardStyle, type Look, lookOf } from "#server/wedding/cards/designs/look";
import { withoutEmpty } from "#server/wedding/cards/drawing/card-blocks";
import { versionOf } from "#server/wedding/cards/drawing/card-version";
import type { Pixels } from "#server/wedding/cards/drawing/lettering";
import { limitDrawing } from "#server/wedding/cards/drawing/limit-drawing";
import { encode, inset, paint, paintMarks } from "#server/wedding/cards/drawing/paint";
import { paintCode, tileFor } from "#server/wedding/cards/drawing/paint-code";
import { cachedPicture, cachedPixels } from "#server/wedding/cards/drawing/picture-cache";
import type { Phrase } from "#server/wedding/cards/drawing/typesetting/break-lines";
import {
  type Block,
  heightAt,
  placeStack,
  stackBlocks,
} from "#server/wedding/cards/drawing/typesetting/stack";
import { formatDate } from "#shared/basics/dates";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { addressee, type Box } from "#shared/wedding/card-layout";
import { type HouseRules, termsOf } from "#shared/wedding/house-rules";
import { namesFor, type WordedEvent } from "#shared/wedding/invitation-words";
import { timeForGuest } from "#shared/wedding/time-words";
import { COMMA, passTerms } from "./pass-terms.ts";

type PassEvent = WordedEvent & HouseRules & Pick<Event, "startsAt" | "zone" | "timeText">;
type PassGuest = Pick<Guest, "title" | "name" | "pass" | "language" | "acceptedSeats" | "table">;

const WIDTH = 800;
const MARGIN = 80;
const CODE_SIDE = 500;
const ORNAMENT_HEIGHT = Math.round(WIDTH / 3);
/** A pass grows with its words in steps of this height, so that most of an event's are alike. */
const HEIGHT_STEP = 40;
const HEADINGS = { ar: "بطاقة الدخول", en: "Entry pass" };

export function passVersion(event: PassEvent, guest: PassGuest, card?: CardStyle | null): string {
  const look = lookOf(card);
  return versionOf(guest.pass, look, passBlocks(event, guest, look));
}

/** The entry pass as a JPEG, to be sent and saved, in the look of the guest's card. */
export function drawPass(
  event: PassEvent,
  guest: PassGuest,
  card?: CardStyle | null,
): Promise<Buffer> {
  return cachedPicture(passVersion(event, guest, card), () =>
    limitDrawing(async () => {
      const look = lookOf(card);
      const column = { left: MARGIN, width: WIDTH - 2 * MARGIN };
      const stack = await stackBlocks(passBlocks(event, guest, look), column.width);
      const top = look.ornament ? ORNAMENT_HEIGHT : MARGIN;
      const height = Math.ceil(heightAt(stack, 1) / HEIGHT_STEP) * HEIGHT_STEP;
      const { marks, rooms } = placeStack(
        stack,
        { ...column, top, height },
        { spacing: 1, rightToLeft: guest.language === "ar" },
      );
      const canvas = await drawPaper(look, top + height + MARGIN);
      await paintMarks(canvas, marks);
      for (const room of rooms.values()) {
        const square = { ...room, left: (WIDTH - CODE_SIDE) / 2, width: CODE_SIDE };
        paintCode(canvas, guest.pass, square, tileFor(look.colours));
      }
      return encode(canvas);
    }),
  );
}

/** The ornament heads it. Beside a host's own artwork, a plain frame stands in for that. */
async function drawPaper({ colours, ornament }: Look, height: number): Promise<Pixels> {
  const data = Buffer.alloc(WIDTH * height * 3, colours.paper.slice(1), "hex");
  const paper: Pixels = { data, info: { width: WIDTH, height, channels: 3 } };
  if (ornament) {
    (await drawOrnament(ornament, colours.paper)).data.copy(data);
  } else {
    const sheet = { left: 0, top: 0, width: WIDTH, height };
    for (const side of [...sidesOf(inset(sheet, 25), 2), ...sidesOf(inset(sheet, 34), 1)]) {
      paint(paper, side, colours.accent);
    }
  }
  return paper;
}

function drawOrnament(ornament: string, paper: string): Promise<Pixels> {
  return cachedPixels(versionOf("pass ornament", ornament, paper), () =>
    sharp(Buffer.from(ornament))
      .resize(WIDTH, ORNAMENT_HEIGHT)
      .flatten({ background: paper })
      .raw()
      .toBuffer({ resolveWithObject: true }),
  );
}

function sidesOf(frame: Box, thickness: number): Box[] {
  return [
    { ...frame, height: thickness },
    { ...frame, height: thickness, top: frame.top + frame.height - thickness },
    { ...frame, width: thickness },
    { ...frame, width: thickness, left: frame.left + frame.width - thickness },
  ];
}

function passBlocks(event: PassEvent, guest: PassGuest, { colours, faces }: Look): Block[] {
  const { language } = guest;
  const { occasion, venue, sectionName } = namesFor(event, language);
  const day = event.startsAt ? formatDate(event.startsAt, "gregorian", event.zone, language) : "";
  const listed = (...texts: string[]): string => texts.filter(Boolean).join(COMMA[language]);
  const plain = (text: string, size: number, colour = colours.ink): Phrase[] => [
    { text, size, colour, face: faces.text },
  ];
  const grand = (text: string, size: number): Phrase[] => [
    { text, size, colour: colours.display, face: faces.display },
  ];
  return withoutEmpty([
    { part: "heading", gap: 0, phrases: plain(HEADINGS[language], 30, colours.accent) },
    { part: "guest", gap: 8, squeeze: 0.7, phrases: grand(addressee(guest), 60) },
    { part: "seats", gap: 8, phrases: plain(passTerms(guest, language), 38) },
    { part: "code", gap: 26, room: CODE_SIDE },
    { part: "occasion", gap: 32, squeeze: 0.75, phrases: grand(occasion, 46) },
    { part: "date", gap: 10, phrases: plain(listed(day, timeForGuest(event, language)), 31) },
    { part: "venue", gap: 0, phrases: plain(listed(venue, sectionName), 31) },
    ...termsOf(event, language).map(({ text }, index) => ({
      part: "rules",
      gap: index === 0 ? 22 : 0,
      phrases: plain(text, 28, colours.accent),
    })),
  ]);
}
