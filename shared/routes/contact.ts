import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { defineRoute } from "./route.ts";

const contact = z.object({
  who: z.enum(["support", "hall", "host"]),
  phone: z.string().describe("A WhatsApp number, as E.164"),
});
export type Contact = z.output<typeof contact>;

export const getContact = defineRoute({
  method: "GET",
  path: "/api/contact",
  summary: "Whom to ask for help: its hall for a hall's client, otherwise the support number",
  roles: "public",
  output: z.object({ contact: contact.nullable() }),
});

export const getEventContact = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/contact",
  summary: "Whom to ask about an event: its host for a co-host, otherwise as /api/contact",
  roles: HOSTS,
  output: getContact.output,
});
