import sharp from "sharp";
import { type CardStyle, type Look, lookOf } from "#server/wedding/cards/designs/look";
import { withoutEmpty } from "#server/wedding/cards/drawing/card-blocks";
import { versionOf } from "#server/wedding/cards/drawing/card-version";
import type { Pixels } from "#server/wedding/cards/drawing/lettering";
import { limitDrawing } from "#server/wedding/cards/drawing/limit-drawing";
import { copyOf, encode, paintMarks } from "#server/wedding/cards/drawing/paint";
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
import { addressee } from "#shared/wedding/card-layout";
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
/** A pass grows with its words in steps of this height, so that guests' passes share one paper. */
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
      const canvas = copyOf(await drawPaper(look, top + height + MARGIN));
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
function drawPaper({ colours, ornament }: Look, height: number): Promise<Pixels> {
  return cachedPixels(versionOf("pass paper", colours, ornament, height), async () => {
    const frame = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}">
      <g fill="none" stroke="${colours.accent}">
        <rect x="26" y="26" width="${WIDTH - 52}" height="${height - 52}" stroke-width="2"/>
        <rect x="34.5" y="34.5" width="${WIDTH - 69}" height="${height - 69}"/>
      </g></svg>`;
    const input = await sharp(Buffer.from(ornament ?? frame))
      .resize(WIDTH, ornament ? ORNAMENT_HEIGHT : height)
      .toBuffer();
    return sharp({ create: { width: WIDTH, height, channels: 3, background: colours.paper } })
      .composite([{ input, left: 0, top: 0 }])
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
  });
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
