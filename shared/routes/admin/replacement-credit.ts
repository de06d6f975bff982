import { z } from "zod";
import { done, whole } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

export const getReplacementShare = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/replacement-credit",
  summary: "Read the share of an event's invitations that declines may return",
  output: z.object({ percent: z.number() }),
});

export const setReplacementShare = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/replacement-credit",
  summary: "Set the share of an event's invitations that declines may return",
  input: z.object({ percent: whole(0, 100) }),
  example: { percent: 0 },
  output: done,
});
