import { z } from "zod";
import { defineRoute } from "../route.ts";
import { linking, linkRequest } from "./numbers.ts";

/** It travels in the body, and in the link's fragment, so that no proxy logs it. */
const token = z.string().max(100);

export const followConnectLink = defineRoute({
  method: "POST",
  path: "/api/connect/status",
  summary: "Follow the linking that a connect link allows",
  roles: "public",
  rateLimit: 120,
  input: z.object({ token }),
  example: { token: "from-the-link" },
  output: linking,
});

export const startConnectLink = defineRoute({
  method: "POST",
  path: "/api/connect",
  summary: "Start linking a system number with a connect link",
  roles: "public",
  rateLimit: 20,
  input: linkRequest.extend({ token }),
  example: { token: "from-the-link" },
  output: linking,
});
