import { defineRoute, raw } from "../route.ts";

export const metrics = defineRoute({
  method: "GET",
  path: "/metrics",
  summary: "Prometheus metrics, for `Authorization: Bearer` with METRICS_TOKEN",
  roles: "public",
  rateLimit: 120,
  output: raw("text/plain"),
});
