import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { defineRoute } from "../route.ts";
import { queued } from "./campaigns.ts";

export const reviewRestored = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/restored",
  summary: "Count the unanswered invitations that a restore from backup left unknown",
  roles: HOSTS,
  live: ["messages"],
  output: z.object({
    invitations: z.number(),
    /** At most this many of them left after the backup, and would arrive twice. */
    mayHaveLeft: z.number(),
  }),
});

export const resendRestored = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/restored/resend",
  summary: "Send again, at no cost, the unanswered invitations that a restore left unknown",
  roles: HOSTS,
  idempotent: true,
  output: queued,
});
