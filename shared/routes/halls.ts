import { z } from "zod";
import {
  accountName,
  accountSearch,
  hall,
  issuedCode,
  managedHost,
  messageCount,
  topUpCount,
  typedPhone,
} from "./accounts/fields.ts";
import { done, id, instant, line, listOf, paging } from "./fields.ts";
import { defineRoute } from "./route.ts";

const roles = ["hall"] as const;

export const getHall = defineRoute({
  method: "GET",
  path: "/api/hall/profile",
  summary: "The hall's venue, pool and subscription",
  roles,
  live: ["account"],
  output: hall,
});

export const setPromoLine = defineRoute({
  method: "PATCH",
  path: "/api/hall/profile",
  summary: "Set the line shown on the invitation pages of the hall's clients; empty shows none",
  roles,
  input: z.object({ promoLine: line(160) }),
  example: { promoLine: "لحجز قاعة اللؤلؤة: 0112345678" },
  output: done,
});

export const getHallStats = defineRoute({
  method: "GET",
  path: "/api/hall/stats",
  summary: "Totals over the clients' events, those already cleaned up included",
  roles,
  output: z.object({
    totalClients: z.number(),
    totalEvents: z.number(),
    comingEvents: z.number(),
    totalGuests: z.number(),
    sentGuests: z.number(),
    arrivedSeats: z.number(),
  }),
});

export const listHallEvents = defineRoute({
  method: "GET",
  path: "/api/hall/events",
  summary: "The clients' coming events, soonest first, with counts and no guest's details",
  roles,
  input: z.object(paging),
  example: {},
  output: listOf(
    z.object({
      id,
      title: z.string(),
      clientName: z.string(),
      startsAt: instant.nullable(),
      zone: z.string(),
      totalGuests: z.number(),
      sentGuests: z.number(),
      acceptedSeats: z.number(),
      /** The head count of each, for catering. Guests with no section are only in the event's. */
      sections: z.array(
        z.object({
          id,
          name: z.string(),
          startsAt: instant.nullable(),
          totalGuests: z.number(),
          acceptedSeats: z.number(),
        }),
      ),
    }),
  ),
});

export const listClients = defineRoute({
  method: "GET",
  path: "/api/hall/clients",
  summary: "Search the hall's clients, newest first",
  roles,
  live: ["account"],
  input: accountSearch,
  example: {},
  output: listOf(managedHost),
});

export const createClient = defineRoute({
  method: "POST",
  path: "/api/hall/clients",
  summary: "Create a client with quota from the pool; only their WhatsApp gets the access code",
  roles,
  idempotent: true,
  input: z.object({
    name: accountName,
    phone: typedPhone,
    messageQuota: messageCount,
    qrAllowed: z.boolean().default(true),
  }),
  example: { name: "أم خالد", phone: "0561234567", messageQuota: 10 },
  output: issuedCode.omit({ code: true }),
});

export const updateClient = defineRoute({
  method: "PATCH",
  path: "/api/hall/clients/:clientId",
  summary: "Rename a client, or turn their QR entry on or off",
  roles,
  input: z.object({ name: accountName, qrAllowed: z.boolean() }).partial(),
  example: { qrAllowed: true },
  output: done,
});

export const topUpClient = defineRoute({
  method: "POST",
  path: "/api/hall/clients/:clientId/top-up",
  summary: "Move messages from the pool to a client; 402 when the pool is short",
  roles,
  idempotent: true,
  input: z.object({ amount: topUpCount }),
  example: { amount: 10 },
  output: done,
});

export const suspendClient = defineRoute({
  method: "POST",
  path: "/api/hall/clients/:clientId/suspend",
  summary: "Shut a client out until resumed",
  roles,
  output: done,
});

export const resumeClient = defineRoute({
  method: "POST",
  path: "/api/hall/clients/:clientId/resume",
  summary: "Lift the hall's own suspension of a client",
  roles,
  output: done,
});

export const deleteClient = defineRoute({
  method: "DELETE",
  path: "/api/hall/clients/:clientId",
  summary: "Erase a client and return their unused quota to the pool",
  roles,
  output: done,
});
