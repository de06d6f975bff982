import { z } from "zod";
import { LANGUAGES, MAX_SEATS, RSVPS } from "../../basics/domain.ts";
import { version } from "../cards.ts";
import { paragraph, whole } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";

export const MAX_CONGRATULATION = 500;

export const answerInvite = defineRoute({
  method: "POST",
  path: "/api/invites/:token/rsvp",
  summary: "Accept or decline an invitation; seats count the guest too",
  roles: "public",
  input: z
    .object({ attending: z.boolean(), seats: whole(0, MAX_SEATS).optional() })
    .refine(({ attending, seats }) => !attending || seats !== 0, {
      path: ["seats"],
      error: "اختر مقعدًا واحدًا على الأقل",
    }),
  example: { attending: true, seats: 1 },
  output: z.object({
    rsvp: z.enum(RSVPS),
    seats: z.number(),
    /** The text in the QR code, when attending. */
    pass: z.string().optional(),
  }),
});

const language = z.enum(LANGUAGES).optional().catch(undefined);

export const getInvitePage = defineRoute({
  method: "GET",
  path: "/i/:token",
  summary: "The guest's invitation page",
  roles: "public",
  input: z.object({ lang: language }),
  example: {},
  output: raw("text/html"),
});

export const postInvitePage = defineRoute({
  method: "POST",
  path: "/i/:token",
  summary: "Take an answer, a congratulation or an opt-out from the forms of the invitation page",
  roles: "public",
  input: z.object({
    lang: language,
    attending: z.stringbool().optional(),
    seats: whole(1, MAX_SEATS).optional(),
    messages: z.enum(["stop", "resume"]).optional(),
    // A browser counts a line break as one character and posts it as two.
    congratulation: z
      .string()
      .overwrite((text) => text.replaceAll("\r\n", "\n"))
      .pipe(paragraph(MAX_CONGRATULATION))
      .optional(),
  }),
  example: { attending: "yes" },
  output: raw("text/html"),
});

const file = {
  method: "GET",
  roles: "public",
  input: z.object({ v: version }),
  example: {},
} as const;

export const getInviteCard = defineRoute({
  ...file,
  path: "/i/:token/card",
  summary: "The guest's card, a picture or a video",
  output: raw("application/octet-stream"),
});

export const getInviteCover = defineRoute({
  ...file,
  path: "/i/:token/cover.jpg",
  summary: "The picture for link previews, which never carries the pass",
  output: raw("image/jpeg"),
});

export const getInvitePass = defineRoute({
  ...file,
  path: "/i/:token/pass.jpg",
  summary: "The entry pass of a guest who has accepted",
  output: raw("image/jpeg"),
});

export const getInviteCalendar = defineRoute({
  method: "GET",
  path: "/i/:token/calendar.ics",
  summary: "The event as a calendar file",
  roles: "public",
  input: z.object({ lang: language }),
  example: {},
  output: raw("text/calendar"),
});

export const getInviteAsset = defineRoute({
  method: "GET",
  path: "/i/assets/:version/:name",
  summary: "The invitation page's styles, script, ornaments and fonts",
  roles: "public",
  rateLimit: "none",
  output: raw("application/octet-stream"),
});
