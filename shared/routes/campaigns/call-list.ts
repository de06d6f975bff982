import { z } from "zod";
import { HOSTS, RSVPS } from "../../basics/domain.ts";
import { id, listOf, paging } from "../fields.ts";
import { defineRoute } from "../route.ts";

const guestToCall = z.object({ id, name: z.string(), phone: z.string(), rsvp: z.enum(RSVPS) });
export type GuestToCall = z.output<typeof guestToCall>;

export const listGuestsToCall = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/call-list",
  summary:
    "List the guests who opted out, and so were not told that the event moved or is cancelled",
  roles: HOSTS,
  live: ["guests", "events"],
  input: z.object(paging),
  example: {},
  output: listOf(guestToCall),
});
