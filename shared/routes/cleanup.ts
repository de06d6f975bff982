import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { CLEANUP_REASONS } from "../wedding/cleanup.ts";
import { instant } from "./fields.ts";
import { defineRoute } from "./route.ts";

export const getCleanup = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/cleanup",
  summary: "When an event that is over will be deleted, and whether its account goes too",
  roles: HOSTS,
  live: ["events", "messages", "account"],
  output: z.object({
    /** Null until the event has ended or been cancelled. */
    plan: z
      .object({ reason: z.enum(CLEANUP_REASONS), deletedAt: instant, accountGoes: z.boolean() })
      .nullable(),
  }),
});
