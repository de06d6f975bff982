import { z } from "zod";
import { done, id, instant, listOf, paging } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";
import { linking, linkRequest, number } from "./numbers.ts";

const duties = z.object({ forSystem: z.boolean(), openToHosts: z.boolean() });
export type Duties = z.output<typeof duties>;

const systemNumber = number.extend(duties.shape);
export type SystemNumberView = z.output<typeof systemNumber>;

export const listSystemNumbers = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/system-numbers",
  summary: "List the platform's own numbers",
  input: z.object(paging),
  example: {},
  output: listOf(systemNumber),
  live: ["numbers"],
});

export const addSystemNumber = defineRoute({
  ...adminOnly,
  method: "POST",
  path: "/api/admin/system-numbers",
  summary: "Start linking a system number",
  input: linkRequest,
  example: {},
  output: linking,
});

export const relinkSystemNumber = defineRoute({
  ...adminOnly,
  method: "POST",
  path: "/api/admin/system-numbers/:numberId/link",
  summary: "Link a system number again",
  input: linkRequest,
  example: {},
  output: linking,
});

export const getSystemLinking = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/system-numbers/:numberId/link",
  summary: "Follow the linking of a system number",
  output: linking,
  live: ["numbers"],
});

export const assignSystemNumber = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/system-numbers/:numberId/duties",
  summary: "Choose whether a system number carries codes, hosts' invitations or both",
  input: duties,
  example: { forSystem: true, openToHosts: false },
  output: done,
});

export const resumeSystemNumber = defineRoute({
  ...adminOnly,
  method: "POST",
  path: "/api/admin/system-numbers/:numberId/resume",
  summary: "Let a paused system number send again",
  output: done,
});

export const unlinkSystemNumber = defineRoute({
  ...adminOnly,
  method: "DELETE",
  path: "/api/admin/system-numbers/:numberId",
  summary: "Unlink a system number and log it out",
  output: done,
});

export const createConnectLink = defineRoute({
  ...adminOnly,
  method: "POST",
  path: "/api/admin/connect-links",
  summary: "Make a short-lived link with which the holder of a system phone links it",
  input: z.object({ numberId: id.optional() }),
  example: {},
  output: z.object({ url: z.string(), expiresAt: instant }),
});

const queueHealth = z.object({
  workers: z.number(),
  waiting: z.number(),
  /** How many of the platform's own messages are due, and when the oldest became due. */
  platformWaiting: z.number(),
  platformWaitingSince: instant.nullable(),
  lastDay: z.object({ sent: z.number(), unknown: z.number(), failed: z.number() }),
  numbers: z.object({ connected: z.number(), paused: z.number(), down: z.number() }),
});
export type QueueHealth = z.input<typeof queueHealth>;

export const getQueueHealth = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/queue",
  summary: "Show how the outbox and the numbers are doing",
  output: queueHealth,
  live: ["numbers"],
});
