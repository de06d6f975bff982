import { z } from "zod";
import { done } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

const linkRule = z.object({
  everyone: z.boolean(),
  events: z.number().describe("Events to come, of hosts who did not sign up by themselves"),
  working: z.number().describe("Their guests whose links work, and will go on working"),
  closed: z.number().describe("Their guests whose links wait for payment"),
  hostsWithoutQuota: z.number().describe("Their hosts who could not pay for another guest"),
});
export type LinkRule = z.output<typeof linkRule>;

export const getLinkRule = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/paid-links",
  summary: "Say whether every account pays for links and passes, and whom a change would touch",
  output: linkRule,
});

export const setLinkRule = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/paid-links",
  summary: "Make every account pay for the links of guests added from now on, or stop doing so",
  input: z.object({ everyone: z.boolean() }),
  example: { everyone: false },
  output: done,
});
