import sharp from "sharp";
import { printedParts, versionOf } from "#server/wedding/cards/drawing/card-version";
import { type Line, lineLayers, qrLayer } from "#server/wedding/cards/drawing/layers";
import { limitDrawing } from "#server/wedding/cards/drawing/limit-drawing";
import { cachedPicture } from "#server/wedding/cards/drawing/picture-cache";
import { loadBackground } from "#server/wedding/cards/drawing/stock-designs";
import { formatDate } from "#shared/basics/dates";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import { addressee } from "#shared/wedding/card-layout";
import { termsOf } from "#shared/wedding/house-rules";
import { timeForGuest } from "#shared/wedding/time-words";
import { COMMA, passTerms } from "./pass-terms.ts";

type PassEvent = Event & { sectionName?: string | null };

const CODE = { left: 150, top: 400, width: 500, height: 500 };
/** The band under the ticket, in the colour of its background, which holds the house rules. */
const BAND = { color: "#22094f", lineHeight: 48, margin: 24 };
const HEADINGS = { ar: "بطاقة الدخول", en: "Entry pass" };

export function passVersion(event: PassEvent, guest: Guest): string {
  return versionOf(
    guest.pass,
    addressee(guest),
    passTerms(guest, guest.language),
    printedParts(event),
    event.sectionName,
    termsOf(event, guest.language),
  );
}

/** The entry pass as a JPEG, to be sent and saved. */
export function drawPass(event: PassEvent, guest: Guest): Promise<Buffer> {
  return cachedPicture(passVersion(event, guest), async () => {
    const { data, info } = await loadBackground("pass");
    const band = bandLines(event, guest, info.height);
    const bottom = band.length > 0 ? band.length * BAND.lineHeight + 2 * BAND.margin : 0;
    const page = { width: info.width, height: info.height + bottom };
    const lines = [...linesOf(event, guest), ...band];
    return limitDrawing(async () =>
      sharp(data, { raw: info })
        .extend({ bottom, background: BAND.color })
        .composite([...(await lineLayers(page, lines)), qrLayer(guest.pass, CODE)])
        .jpeg({ quality: 88 })
        .toBuffer(),
    );
  });
}

function bandLines(event: PassEvent, { language }: Guest, top: number): Line[] {
  return termsOf(event, language).map(({ text }, index) => ({
    text,
    y: top + BAND.margin + (index + 0.5) * BAND.lineHeight,
    face: "modern",
    color: "#f4eeff",
    size: 30,
    maxWidth: 740,
  }));
}

function linesOf(event: PassEvent, guest: Guest): Line[] {
  const { occasion, startsAt, zone, venue, sectionName } = event;
  const { language } = guest;
  const day = startsAt && formatDate(startsAt, "gregorian", zone, language);
  const when = day ? `${day}${COMMA[language]}${timeForGuest(event, language)}` : "";
  const plain = { face: "modern", color: "#4b4360", maxWidth: 600 } as const;
  const grand = { face: "ruqaa", color: "#22094f", maxWidth: 600 } as const;
  return [
    { ...plain, text: HEADINGS[language], y: 138, size: 30, color: "#8a6620" },
    { ...grand, text: addressee(guest), y: 232, size: 66 },
    { ...plain, text: passTerms(guest, language), y: 346, size: 36, color: "#22094f" },
    { ...grand, text: occasion, y: 998, size: 44 },
    { ...plain, text: when, y: 1066, size: 28 },
    {
      ...plain,
      text: [venue, sectionName].filter(Boolean).join(COMMA[language]),
      y: 1112,
      size: 28,
    },
  ];
}
