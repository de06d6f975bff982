import { z } from "zod";
import { version } from "./cards.ts";
import { defineRoute, raw } from "./route.ts";

export const getGuide = defineRoute({
  method: "GET",
  path: "/guide",
  summary: "The illustrated guide for hosts, in Arabic",
  roles: "public",
  output: raw("text/html"),
});

export const getGuideFile = defineRoute({
  method: "GET",
  path: "/guide/:file",
  summary: "The guide's styles and pictures",
  roles: "public",
  input: z.object({ v: version }),
  example: {},
  output: raw("application/octet-stream"),
});
