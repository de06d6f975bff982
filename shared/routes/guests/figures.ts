import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { defineRoute } from "../route.ts";
import { chosenSection } from "../sections.ts";

const count = (meaning: string): z.ZodNumber => z.number().describe(meaning);

const figures = z.object({
  guests: count("Guests on the list"),
  reserves: count("Guests on the reserve list, who are in no other figure"),
  seats: count("The sum of their seats"),
  notInvited: count("Guests with a phone and no invitation, or a cancelled one"),
  withoutPhone: count("Guests with no phone, to whom nothing is sent"),
  prepaid: count("Those of `notInvited` whose link is paid for, so that inviting them is free"),
  closedLinks: count("Guests who have not declined, and whose link and pass wait to be paid for"),
  queued: count("Guests whose invitation is waiting or leaving"),
  unknown: count("Guests whose invitation may or may not have left"),
  failed: count("Guests whose invitation failed"),
  invited: count("Guests whose invitation was sent, delivered or read"),
  delivered: count("Guests whose invitation was delivered or read"),
  read: count("Guests whose invitation was read"),
  accepted: count("Guests who accepted"),
  acceptedSeats: count("The seats that they accepted"),
  declined: count("Guests who declined"),
  silent: count("Invited guests who have not answered"),
  arrived: count("Guests of whose party somebody was admitted"),
  arrivedSeats: count("People admitted on an invitation"),
  walkInSeats: count("People admitted with no invitation"),
  messagesRemaining: count(
    "The host's quota left, or -1 when it is unlimited. For a co-host, their allowance left",
  ),
});
export type Figures = z.output<typeof figures>;

export const getFigures = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/figures",
  summary: "Count an event's invitations, answers and arrivals",
  roles: HOSTS,
  live: ["guests", "account", "door"],
  input: z.object({ sectionId: chosenSection }),
  example: {},
  output: figures,
});
