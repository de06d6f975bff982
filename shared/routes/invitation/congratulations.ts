import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { done, id, instant, listOf, paging } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";

const congratulation = z.object({
  guestId: id,
  name: z.string(),
  text: z.string(),
  at: instant,
});
export type CongratulationView = z.output<typeof congratulation>;

export const listCongratulations = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/congratulations",
  summary: "List the guests' congratulations, newest first",
  roles: HOSTS,
  live: ["guests"],
  input: z.object(paging),
  example: {},
  output: listOf(congratulation),
});

export const exportCongratulations = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/congratulations/export",
  summary: "Download the congratulations as a spreadsheet",
  roles: HOSTS,
  input: z.object({ format: z.enum(["xlsx", "csv"]).default("xlsx") }),
  example: {},
  output: raw("application/octet-stream"),
});

export const deleteCongratulation = defineRoute({
  method: "DELETE",
  path: "/api/guests/:guestId/congratulation",
  summary: "Take a guest's congratulation off the wall",
  roles: HOSTS,
  output: done,
});
