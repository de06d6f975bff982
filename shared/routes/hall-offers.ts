import { z } from "zod";
import { OFFER_STATUSES } from "../business/hall-offers.ts";
import { topUpCount, typedPhone } from "./accounts/fields.ts";
import { done, id, instant, listOf, paging } from "./fields.ts";
import { defineRoute } from "./route.ts";

const madeOffer = z.object({
  id,
  phone: z.string(),
  messages: z.number(),
  status: z.enum(OFFER_STATUSES),
  expiresAt: instant,
});
export type MadeOffer = z.output<typeof madeOffer>;

export const makeOffer = defineRoute({
  method: "POST",
  path: "/api/hall/offers",
  summary: "Set messages aside for a phone's own account; the answer is the same if it has none",
  roles: ["hall"],
  idempotent: true,
  input: z.object({ phone: typedPhone, messages: topUpCount }),
  example: { phone: "0561234567", messages: 10 },
  output: madeOffer,
});

export const listMadeOffers = defineRoute({
  method: "GET",
  path: "/api/hall/offers",
  summary: "The hall's offers, newest first",
  roles: ["hall"],
  live: ["account"],
  input: z.object(paging),
  example: {},
  output: listOf(madeOffer),
});

export const withdrawOffer = defineRoute({
  method: "DELETE",
  path: "/api/hall/offers/:offerId",
  summary: "Withdraw an offer that still waits, and return its messages to the pool",
  roles: ["hall"],
  output: done,
});

export const listReceivedOffers = defineRoute({
  method: "GET",
  path: "/api/offers",
  summary: "The halls' offers of messages that wait for this host's answer",
  roles: ["user"],
  live: ["account"],
  output: listOf(z.object({ id, venue: z.string(), messages: z.number(), expiresAt: instant })),
});

export const answerOffer = defineRoute({
  method: "POST",
  path: "/api/offers/:offerId/answer",
  summary: "Accept a hall's messages or decline them; the hall learns only the answer",
  roles: ["user"],
  cookieOnly: true,
  input: z.object({ accept: z.boolean() }),
  example: { accept: true },
  output: done,
});
