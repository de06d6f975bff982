import { z } from "zod";
import { HOSTS, LANGUAGES } from "../basics/domain.ts";
import { designSummary, OPTIONAL_PARTS } from "../wedding/card-design.ts";
import { CARD_FACES, NAME_SIZES, NAME_WIDTHS, PASS_SIZES } from "../wedding/card-layout.ts";
import { UPLOAD_LIMITS } from "../wedding/card-uploads.ts";
import { conversion } from "./card-conversions.ts";
import { eventDetails } from "./events.ts";
import { done, flag, id, line, whole } from "./fields.ts";
import { defineRoute, raw } from "./route.ts";
import { ofSection } from "./sections.ts";

const MEGABYTE = 2 ** 20;

function between({ min, max }: { min: number; max: number }): z.ZodNumber {
  return z.number().min(min).max(max);
}

const centre = { x: between({ min: 0, max: 1 }), y: between({ min: 0, max: 1 }) };

const layout = z.object({
  name: z.object({
    ...centre,
    size: between(NAME_SIZES),
    maxWidth: between(NAME_WIDTHS),
    face: z.enum(CARD_FACES),
    color: z.string().regex(/^#[0-9a-f]{6}$/i, "اكتب اللون بصيغة ‎#6c28ff"),
  }),
  pass: z.object({ ...centre, size: between(PASS_SIZES) }).nullable(),
});

const card = z.object({
  id,
  /** Null for the event's own card, which a section without one borrows. */
  sectionId: id.nullable(),
  type: z.enum(["image", "video"]),
  design: z.string().nullable(),
  /** Null for an upload, and for a design in its first colourway. */
  colourway: z.string().nullable(),
  width: z.number(),
  height: z.number(),
  layout: layout.nullable(),
  /** The picture or the video, with no guest's name on it. */
  url: z.string(),
  /** Always a picture: what a guest is sent, or a video's poster. Null for a video without one. */
  previewUrl: z.string().nullable(),
  /** Null once the upload itself has been dropped. */
  originalUrl: z.string().nullable(),
});
export type CardView = z.output<typeof card>;

const cardOfEvent = z.object({ card: card.nullable() });

export const getCard = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card",
  summary: "Read the event's card, if it has one, with a preview for one guest",
  roles: HOSTS,
  live: ["events"],
  input: ofSection.extend({ guestId: id.optional() }),
  example: {},
  output: cardOfEvent,
});

export const uploadCard = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/card",
  summary: "Make the picture, PDF or video in the body the event's card",
  roles: HOSTS,
  bytes: { max: UPLOAD_LIMITS.megabytes * MEGABYTE },
  input: ofSection.extend({
    page: whole(1, 10_000).optional().describe("Of a PDF. The default is the first"),
    askPage: flag
      .optional()
      .describe("Without `page`, a PDF of several is refused as `page_needed`, with `thumbnails`"),
  }),
  example: {},
  output: cardOfEvent.extend({ conversion }),
});

export const uploadCardPoster = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/card/poster",
  summary: "Give a video card the still picture that is shown before it plays",
  roles: HOSTS,
  bytes: { max: 2 * MEGABYTE },
  input: ofSection,
  example: {},
  output: cardOfEvent,
});

export const listCardDesigns = defineRoute({
  method: "GET",
  path: "/api/card-designs",
  summary: "List the stock designs and their colourways, the default first",
  roles: HOSTS,
  output: z.object({ items: z.array(designSummary) }),
});

/** The ids are those of `GET /api/card-designs`. */
const designChoice = ofSection.extend({ design: z.string(), colourway: z.string().optional() });

export const chooseCardDesign = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/card/design",
  summary: "Make a stock design the event's card",
  roles: HOSTS,
  input: designChoice,
  example: { design: "night" },
  output: cardOfEvent,
});

export const setCardLayout = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/card/layout",
  summary: "Place each guest's name and pass on the card; null gives everyone the same card",
  roles: HOSTS,
  input: ofSection.extend({ layout: layout.nullable() }),
  example: { layout: null },
  output: cardOfEvent,
});

export const deleteCard = defineRoute({
  method: "DELETE",
  path: "/api/events/:eventId/card",
  summary: "Remove the event's card",
  roles: HOSTS,
  input: ofSection,
  example: {},
  output: done,
});

/** A URL that carries the current version may be cached for good. */
export const version = z.string().max(64).optional();

export const getCardFile = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/file",
  summary: "Download the card with no guest's name on it",
  roles: HOSTS,
  input: ofSection.extend({ v: version }),
  example: {},
  output: raw("application/octet-stream"),
});

export const getCardOriginal = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/original",
  summary: "Download the picture as it was uploaded, while it is kept",
  roles: HOSTS,
  input: ofSection,
  example: {},
  output: raw("application/octet-stream"),
});

export const getCardPreview = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/preview",
  summary: "Draw the card as one guest gets it, or for a sample name",
  roles: HOSTS,
  input: ofSection.extend({ guestId: id.optional(), name: line(160).optional(), v: version }),
  example: {},
  output: raw("image/jpeg"),
});

/** The unsaved details that a preview can show. */
export const cardDraft = eventDetails.pick({
  sender: true,
  occasion: true,
  venue: true,
  timeText: true,
  rules: true,
  words: true,
  englishForms: true,
});

const designPreview = designChoice.extend({
  language: z.enum(LANGUAGES).default("ar"),
  size: z.enum(["thumbnail", "medium", "full"]).default("medium"),
  draft: z
    .string()
    .optional()
    .describe(
      `JSON, to stand in for any of the event's ${Object.keys(cardDraft.shape).join(", ")}`,
    ),
});
export type DesignPreview = z.output<typeof designPreview>;

export const getDesignPreview = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/design",
  summary: "Draw a stock design with the event's details, or with unsaved ones",
  roles: HOSTS,
  input: designPreview,
  example: { design: "night" },
  output: raw("image/jpeg"),
});

export const getDesignFit = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/fit",
  summary: "Name the parts of the invitation that a stock design has no room for",
  roles: HOSTS,
  live: ["events"],
  input: designPreview,
  example: { design: "night" },
  output: z.object({ leftOut: z.array(z.enum(OPTIONAL_PARTS)) }),
});

export const getLettering = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/lettering",
  summary: "Draw a name alone in one of the card's faces, for the editor",
  roles: HOSTS,
  input: z.object({ name: line(160), face: z.enum(CARD_FACES) }),
  example: { name: "نورة السالم", face: "ruqaa" },
  output: raw("image/png"),
});
