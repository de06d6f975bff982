import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { UPLOAD_LIMITS } from "../wedding/card-uploads.ts";
import { done, instant } from "./fields.ts";
import { defineRoute } from "./route.ts";
import { ofSection } from "./sections.ts";

export const conversion = z
  .object({
    status: z.enum(["waiting", "converting", "failed"]),
    progress: z.number().describe("From 0 to 1"),
    endsAt: instant.nullable().describe("Expected from the speed so far"),
    error: z.object({ code: z.string(), message: z.string() }).nullable(),
  })
  .nullable()
  .describe("A video that will replace the card. Null when there is none, or once it has.");
export type ConversionView = NonNullable<z.output<typeof conversion>>;

export const uploadCardVideo = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/card/conversion",
  summary: "Convert the large video in the body, and then make it the event's card",
  roles: HOSTS,
  bytes: { max: UPLOAD_LIMITS.videoMegabytes * 2 ** 20, streamed: true },
  input: ofSection,
  example: {},
  output: z.object({ conversion }),
});

export const getCardConversion = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/card/conversion",
  summary: "Read how far the conversion of a video has come, or why it failed",
  roles: HOSTS,
  live: ["events"],
  input: ofSection,
  example: {},
  output: z.object({
    available: z.boolean().describe("Whether this service converts video"),
    conversion,
  }),
});

export const cancelCardConversion = defineRoute({
  method: "DELETE",
  path: "/api/events/:eventId/card/conversion",
  summary: "Stop converting a video, or dismiss its failure. The present card stays",
  roles: HOSTS,
  input: ofSection,
  example: {},
  output: done,
});
