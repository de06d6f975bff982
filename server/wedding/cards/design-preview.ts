import type { Context } from "#server/platform/context";
import { invalidField } from "#server/platform/errors";
import { validate } from "#server/platform/http/validate";
import { accessEvent } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { cardDraft, type DesignPreview } from "#shared/routes/cards";
import type { OptionalPart } from "#shared/wedding/card-design";
import { requireDesign } from "./designs/find-design.ts";
import { cardText } from "./drawing/card-text.ts";
import { stockVersion, versionOf } from "./drawing/card-version.ts";
import { drawSample } from "./drawing/draw-sample.ts";
import { type StockCard, typeset } from "./drawing/draw-stock.ts";
import { limitDrawing } from "./drawing/limit-drawing.ts";
import { cachedPicture } from "./drawing/picture-cache.ts";
import { mediaOf, type Versioned } from "./files/send-media.ts";
import { findCard } from "./find-card.ts";
import { SAMPLE_GUEST } from "./sample-guest.ts";

const WIDTHS = { thumbnail: 360, medium: 480, full: 1080 };
const SAMPLE_NAMES = { ar: SAMPLE_GUEST.name, en: "Our dear guest" };

/** A design with the event's words, or with those that the host is still typing. */
export async function designPreview(
  ctx: Context,
  actorId: string,
  eventId: string,
  asked: DesignPreview,
): Promise<Versioned> {
  const card = await previewedCard(ctx, actorId, eventId, asked);
  const version = versionOf("preview", stockVersion(card), asked.size);
  const guest = { ...SAMPLE_GUEST, name: SAMPLE_NAMES[asked.language] };
  const draw = (): Promise<Buffer> => drawSample(card, guest, WIDTHS[asked.size]);
  return { version, open: async () => mediaOf("image/jpeg", await cachedPicture(version, draw)) };
}

/** The parts for which that card has no room. Guests still read them on their page. */
export async function designFit(
  ctx: Context,
  actorId: string,
  eventId: string,
  asked: DesignPreview,
): Promise<{ leftOut: OptionalPart[] }> {
  const card = await previewedCard(ctx, actorId, eventId, asked);
  const { leftOut } = await limitDrawing(() => typeset(card));
  return { leftOut };
}

async function previewedCard(
  ctx: Context,
  actorId: string,
  eventId: string,
  asked: DesignPreview,
): Promise<StockCard> {
  const access = await accessEvent(ctx, actorId, eventId);
  const event = await readGuestEvent(ctx, access.event, asked.sectionId);
  const present = await findCard(ctx, eventId, asked.sectionId);
  const draft = validate(cardDraft, parseDraft(asked.draft));
  const codeIsOff = Boolean(present?.design) && !present?.layout?.pass;
  return {
    ...requireDesign(asked),
    text: cardText({ ...event, ...draft }, asked.language),
    named: true,
    coded: event.qrEntry && !codeIsOff,
  };
}

function parseDraft(json = "{}"): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw invalidField("draft", "invalid_input", "المسودة ليست بصيغة JSON.");
  }
}
