import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { unknownPlaceholders } from "../../message/placeholders.ts";
import { MESSAGE_STYLES } from "../../message/wording.ts";
import { done, id, line, listOf, paragraph } from "../fields.ts";
import { defineRoute } from "../route.ts";
import { ofSection } from "../sections.ts";

/** Short enough that the whole message still fits under a picture. */
export const hostWords = paragraph(600).superRefine((text, check) => {
  const unknown = unknownPlaceholders(text);
  if (unknown.length === 0) return;
  const named = unknown.map((written) => `\u2066${written}\u2069`).join("، ");
  check.addIssue({ code: "custom", message: `لا نعرف ${named}. استخدم الخانات الجاهزة فقط.` });
});

const wording = z.object({
  style: z.enum(MESSAGE_STYLES),
  customText: z.string(),
  customTextEn: z.string(),
  footer: z.boolean(),
});

/** One guest's message. It has two versions when the host's numbers are on different channels. */
export const preview = z.object({
  /** Null when a sample name stands in. */
  guestId: id.nullable(),
  versions: z.array(
    z.object({
      /** The approved template of the official channel, which cannot carry the host's wording. */
      template: z.boolean(),
      text: z.string(),
      buttons: z.array(z.string()),
    }),
  ),
});
export type Preview = z.output<typeof preview>;

export const getWording = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/message",
  summary: "Read how the invitation is worded",
  roles: HOSTS,
  live: ["events"],
  input: ofSection,
  example: {},
  output: wording.extend({
    inherited: z.literal(true).optional().describe("The section has none of its own"),
  }),
});

export const setWording = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/message",
  summary: "Word the invitation, and rewrite those that have not left yet",
  roles: HOSTS,
  input: wording
    .extend({
      ...ofSection.shape,
      customText: hostWords.default(""),
      customTextEn: hostWords.default(""),
      footer: z.boolean().default(true),
    })
    .refine(({ style, customText }) => style !== "custom" || customText !== "", {
      path: ["customText"],
      error: "اكتب نص الدعوة، أو اختر أسلوبًا جاهزًا.",
    }),
  example: { style: "friendly" },
  output: wording,
});

export const dropSectionWording = defineRoute({
  method: "DELETE",
  path: "/api/sections/:sectionId/message",
  summary: "Give a section the event's wording again",
  roles: HOSTS,
  output: done,
});

export const previewInvitation = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/message/preview",
  summary: "Show the invitation as one guest would get it; by default the first on the list",
  roles: HOSTS,
  live: ["events", "numbers"],
  input: ofSection.extend({ guestId: id.optional() }),
  example: {},
  output: preview,
});

export const listTestPhones = defineRoute({
  method: "GET",
  path: "/api/test-phones",
  summary: "List the host's own phones, to which a test may go",
  roles: HOSTS,
  live: ["numbers", "account"],
  output: listOf(z.string()),
});

export const sendTest = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/message/test",
  summary: "Send the invitation, free, to one of the host's own phones",
  roles: HOSTS,
  input: ofSection.extend({ phone: line(40).optional() }),
  example: {},
  output: done,
});
