import { z } from "zod";
import { adminOnly, defineRoute } from "../route.ts";

const perDay = z.array(z.object({ date: z.string(), count: z.number() }));

export const getPlatformFigures = defineRoute({
  method: "GET",
  path: "/api/admin/figures",
  summary: "The platform in numbers, with the last thirty days one by one",
  ...adminOnly,
  live: ["numbers"],
  output: z.object({
    hosts: z.number(),
    halls: z.number(),
    comingEvents: z.number(),
    guests: z.object({ pending: z.number(), accepted: z.number(), declined: z.number() }),
    invitationsPerDay: perDay,
    newHostsPerDay: perDay,
    hasSystemNumber: z.boolean(),
  }),
});
export type PlatformFigures = z.output<typeof getPlatformFigures.output>;
