import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { RESERVE_OBSTACLES } from "../wedding/chairs.ts";
import { IMPORT_LIMITS } from "../wedding/guest-rules.ts";
import { queued, SELECTION_BYTES } from "./campaigns/campaigns.ts";
import { planReview } from "./campaigns/plan.ts";
import { done, id, listOf, paging, whole } from "./fields.ts";
import { linksUnreachable } from "./review-fields.ts";
import { defineRoute } from "./route.ts";

const guestIds = z.array(id.toLowerCase()).min(1).max(IMPORT_LIMITS.rows);
const SOME_ID = "00000000-0000-4000-8000-000000000000";

const room = z.object({
  sectionId: id.nullable(),
  name: z.string().nullable().describe("Null for the guests with no section"),
  capacity: z.number(),
  accepted: z.number(),
  waiting: z.number().describe("Seats of invited guests who have not answered"),
  free: z.number(),
  over: z.number().describe("Accepted and waiting seats beyond the capacity"),
  notInvited: z.number().describe("Seats of the main list that are still to be invited"),
});
export type RoomView = z.output<typeof room>;

export const getChairs = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/chairs",
  summary: "Count the seats of each section that has a capacity, and name the reserves who fit",
  roles: HOSTS,
  live: ["guests", "events", "account"],
  output: z.object({
    rooms: z.array(room),
    reserves: z.number(),
    nextIds: z.array(id).describe("The reserves who can be invited now, in order"),
    obstacles: z.array(z.enum(RESERVE_OBSTACLES)).describe("Why others who fit cannot"),
    autoInvite: z.boolean(),
    replacement: z.object({ percent: z.number(), returned: z.number(), limit: z.number() }),
  }),
});
export type ChairsView = z.output<typeof getChairs.output>;

const reserve = z.object({
  id,
  place: z.number(),
  name: z.string(),
  seats: z.number(),
  sectionName: z.string().nullable(),
  reachable: z.boolean().describe("False with no phone, or after an opt-out or a decline"),
});
export type ReserveView = z.output<typeof reserve>;

export const listReserves = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/reserves",
  summary: "List the reserves in the host's order",
  roles: HOSTS,
  live: ["guests"],
  input: z.object(paging),
  example: {},
  output: listOf(reserve),
});

export const moveReserves = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/reserves/move",
  summary: "Move guests to the end of the reserve list, or out of it. Invited guests stay",
  roles: HOSTS,
  maxJsonBytes: SELECTION_BYTES,
  input: z.object({ guestIds, reserve: z.boolean() }),
  example: { guestIds: [SOME_ID], reserve: true },
  output: z.object({ moved: z.number(), alreadyInvited: z.number() }),
});

export const placeReserves = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/reserves/order",
  summary: "Put these reserves, in this order, at a place of the list. The first place is 1",
  roles: HOSTS,
  maxJsonBytes: SELECTION_BYTES,
  input: z.object({ guestIds, place: whole(1, IMPORT_LIMITS.rows) }),
  example: { guestIds: [SOME_ID], place: 1 },
  output: done,
});

export const setReservePlan = defineRoute({
  method: "PUT",
  path: "/api/events/:eventId/reserves/plan",
  summary: "Choose whether reserves are invited by themselves as answers free seats",
  roles: HOSTS,
  input: z.object({ autoInvite: z.boolean() }),
  example: { autoInvite: true },
  output: done,
});

export const reviewReserves = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/reserves/review",
  summary: "Show the reserves who can be invited now, and what they would get",
  roles: HOSTS,
  live: ["guests", "events", "account"],
  output: z.object({
    guests: z.array(z.object({ id, name: z.string(), seats: z.number() })),
    invitations: z.number().describe("What it costs: one for each phone"),
    /** One for each inviter, since each sends under their own name. */
    sends: z.array(z.object({ inviterId: id.nullable(), plan: planReview.shape.plan })),
    linksUnreachable,
  }),
});

export const inviteReserves = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/reserves/invite",
  summary: "Invite these reserves by a plan, or answer 409 if they no longer fit",
  roles: HOSTS,
  idempotent: true,
  maxJsonBytes: SELECTION_BYTES,
  input: z.object({ guestIds }),
  example: { guestIds: [SOME_ID] },
  output: queued,
});
