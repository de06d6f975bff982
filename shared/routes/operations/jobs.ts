import { z } from "zod";
import { instant, listOf, paging } from "../fields.ts";
import { defineRoute } from "../route.ts";

export const listJobRuns = defineRoute({
  method: "GET",
  path: "/api/admin/jobs",
  summary: "Each job's last run and error, the failing first",
  roles: ["admin"],
  input: z.object(paging),
  example: {},
  output: listOf(
    z.object({
      name: z.string(),
      lastRunAt: instant,
      lastError: z.string().nullable(),
      failuresInARow: z.number(),
    }),
  ),
});
