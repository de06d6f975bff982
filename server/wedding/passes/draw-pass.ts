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
import { COMMA, passTerms } from "./pass-terms.ts";

type PassEvent = Event & { sectionName?: string | null };

const CODE = { left: 150, top: 400, width: 500, height: 500 };
const HEADINGS = { ar: "بطاقة الدخول", en: "Entry pass" };

export function passVersion(event: PassEvent, guest: Guest): string {
  return versionOf(
    guest.pass,
    addressee(guest),
    passTerms(guest, guest.language),
    printedParts(event),
    event.sectionName,
  );
}

/** The entry pass as a JPEG, to be sent and saved. */
export function drawPass(event: PassEvent, guest: Guest): Promise<Buffer> {
  return cachedPicture(passVersion(event, guest), async () => {
    const { data, info } = await loadBackground("pass");
    return limitDrawing(async () =>
      sharp(data, { raw: info })
        .composite([...(await lineLayers(info, linesOf(event, guest))), qrLayer(guest.pass, CODE)])
        .jpeg({ quality: 88 })
        .toBuffer(),
    );
  });
}

function linesOf(
  { occasion, startsAt, zone, venue, sectionName }: PassEvent,
  guest: Guest,
): Line[] {
  const { language } = guest;
  const when = (["gregorian", "time"] as const)
    .flatMap((style) => (startsAt ? formatDate(startsAt, style, zone, language) : []))
    .join(COMMA[language]);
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
