import { z } from "zod";
import { MAX_SEATS, RSVPS } from "../domain.ts";
import { whole } from "./fields.ts";
import { defineRoute } from "./route.ts";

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
