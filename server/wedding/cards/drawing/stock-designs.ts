import sharp from "sharp";
import { packagePath } from "#server/platform/package-root";
import { formatDate } from "#shared/basics/dates";
import type { Language } from "#shared/basics/domain";
import { type CardLayout, FIRST_NAME_SPOT, FIRST_PASS_SPOT } from "#shared/wedding/card-layout";
import { atTime } from "#shared/wedding/time-words";
import { type DesignChoice, designOf } from "../designs/find-design.ts";
import { fillColours } from "../designs/look.ts";
import { STOCK_SIZE } from "../designs/read-designs.ts";
import type { PrintedDetails } from "./card-version.ts";
import { type Line, lineLayers } from "./layers.ts";
import type { Pixels } from "./lettering.ts";
import { limitDrawing } from "./limit-drawing.ts";
import { cachedPixels } from "./picture-cache.ts";

export { STOCK_SIZE };

const WORDS = {
  ar: { heading: "دعوة خاصة", invite: "بكل الحب والسرور ندعوكم لحضور" },
  en: { heading: "An invitation for", invite: "With love and joy, we invite you to" },
};

export function stockLayout(design: string): CardLayout {
  return {
    name: {
      ...FIRST_NAME_SPOT,
      y: 0.322,
      size: 0.068,
      maxWidth: 0.66,
      color: designOf({ design, colourway: null }).colourway.colours.display,
    },
    pass: FIRST_PASS_SPOT,
  };
}

/** The background of a stock design or of the pass, with no words on it. */
export function loadBackground(name: "pass"): Promise<Pixels> {
  return cachedPixels(`drawing ${name}`, () =>
    limitDrawing(() =>
      sharp(packagePath("attached_assets", "cards", `${name}.svg`))
        .removeAlpha()
        .raw()
        .toBuffer({ resolveWithObject: true }),
    ),
  );
}

/** A stock design with the event's details on it, and room left for a name and a pass. */
export async function drawStock(
  choice: DesignChoice,
  event: PrintedDetails,
  language: Language,
): Promise<Pixels> {
  const { data, info } = await limitDrawing(() =>
    sharp(Buffer.from(fillColours(choice.design.artwork, choice.colourway.colours)))
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true }),
  );
  return limitDrawing(async () =>
    sharp(data, { raw: info })
      .composite(await lineLayers(STOCK_SIZE, linesOf(choice, event, language)))
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true }),
  );
}

function linesOf(choice: DesignChoice, event: PrintedDetails, language: Language): Line[] {
  const { ink: text, display, accent } = choice.colourway.colours;
  const words = WORDS[language];
  const when = (style: "gregorian" | "hijri"): string =>
    event.startsAt ? formatDate(event.startsAt, style, event.zone, language) : "";
  const plain = { face: "naskh", color: text, maxWidth: 700 } as const;
  const grand = { face: "ruqaa", color: display, maxWidth: 740 } as const;
  return [
    { ...plain, text: words.heading, y: 334, size: 42, color: accent },
    { ...plain, text: words.invite, y: 582, size: 40 },
    {
      ...grand,
      text: event.occasion,
      y: 698,
      size: event.occasion.length > 24 ? 58 : 84,
      wrapAt: 660,
      maxHeight: 146,
    },
    { ...plain, text: when("gregorian"), y: 818, size: 42 },
    {
      ...plain,
      text: event.startsAt ? `${when("hijri")}  |  ${atTime(event, language)}` : "",
      y: 876,
      size: 34,
    },
    { ...plain, text: event.venue, y: 936, size: 42 },
    { ...grand, text: event.sender, y: 1014, size: 48, color: accent, maxWidth: 560 },
  ];
}
