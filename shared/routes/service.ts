import { ROLES } from "../basics/domain.ts";
import { done } from "./fields.ts";
import { defineRoute, raw } from "./route.ts";

export const health = defineRoute({
  method: "GET",
  path: "/health",
  summary: "200 while the process is alive",
  roles: "public",
  rateLimit: "none",
  output: done,
});

export const ready = defineRoute({
  method: "GET",
  path: "/ready",
  summary: "200 while the process can reach its database and its disk has room, and 503 otherwise",
  roles: "public",
  rateLimit: "none",
  output: done,
});

export const live = defineRoute({
  method: "GET",
  path: "/api/live",
  summary: "Server-sent events that name what has changed for the caller",
  roles: ROLES,
  despite: ["policy", "unpaid"],
  output: raw("text/event-stream"),
});
