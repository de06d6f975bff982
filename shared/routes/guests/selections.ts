import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { IMPORT_LIMITS, MEGABYTE } from "../../wedding/guest-rules.ts";
import { notify } from "../events.ts";
import { id, listOf } from "../fields.ts";
import { defineRoute } from "../route.ts";
import { guestDetails, guestFilter } from "./guests.ts";

/** Each answer runs its own listeners, so fewer are taken at once than for other changes. */
export const MOST_ANSWERS_AT_ONCE = 500;

const guestIds = z.array(id).min(1).max(IMPORT_LIMITS.rows);
const SOME_ID = "00000000-0000-4000-8000-000000000000";
const onSelection = { method: "POST", roles: HOSTS, maxJsonBytes: 2 * MEGABYTE } as const;

export const listGuestIds = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/guests/ids",
  summary: "List the ids of all the guests who match a filter",
  roles: HOSTS,
  input: guestFilter,
  example: {},
  output: listOf(id),
});

const sharedDetails = guestDetails
  .pick({ seats: true, sectionId: true, group: true, table: true, language: true })
  .extend({ notify });
export type SharedDetails = z.output<typeof sharedDetails>;

export const updateGuests = defineRoute({
  ...onSelection,
  path: "/api/events/:eventId/guests/update",
  summary: "Give several guests the same seats, section, group, table or language",
  input: sharedDetails.extend({ guestIds }),
  example: { guestIds: [SOME_ID], group: "النساء" },
  output: z.object({ updated: z.number() }),
});

export const answerForGuests = defineRoute({
  ...onSelection,
  path: "/api/events/:eventId/guests/rsvp",
  summary: "Record the same answer for several guests",
  input: z.object({ guestIds: guestIds.max(MOST_ANSWERS_AT_ONCE), attending: z.boolean() }),
  example: { guestIds: [SOME_ID], attending: true },
  output: z.object({ updated: z.number() }),
});

export const deleteGuests = defineRoute({
  ...onSelection,
  path: "/api/events/:eventId/guests/delete",
  summary: "Delete several guests and stop what is queued for them",
  input: z.object({ guestIds }),
  example: { guestIds: [SOME_ID] },
  output: z.object({ deleted: z.number() }),
});

export const copyGuests = defineRoute({
  ...onSelection,
  path: "/api/events/:eventId/guests/copy",
  summary: "Copy guests, or all of them, to another of the host's events",
  input: z.object({ toEventId: id, guestIds: guestIds.optional() }),
  example: { toEventId: SOME_ID },
  output: z.object({ copied: z.number(), skipped: z.number() }),
});
