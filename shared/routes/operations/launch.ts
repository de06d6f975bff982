import { z } from "zod";
import { done } from "../fields.ts";
import { defineRoute } from "../route.ts";

/** What an operator can do without. The admin may set these aside. */
export const OPTIONAL_ITEMS = ["official", "sms", "payments", "packages", "backup"] as const;

const launchItem = z.enum(["address", "codes", "support", ...OPTIONAL_ITEMS]);
export type LaunchItem = z.output<typeof launchItem>;

export const getLaunchChecklist = defineRoute({
  method: "GET",
  path: "/api/admin/launch",
  summary: "What is still needed before real hosts come, by the checks of `invatna doctor`",
  roles: ["admin"],
  live: ["numbers"],
  output: z.object({
    items: z.array(
      z.object({
        item: launchItem,
        state: z
          .enum(["ready", "missing", "faulty", "skipped"])
          .describe("`faulty`: it was set up, and something is wrong with it"),
        findings: z.array(z.string()).describe("What doctor says is wrong, in English"),
      }),
    ),
  }),
});
export type LaunchEntry = z.output<typeof getLaunchChecklist.output>["items"][number];

export const skipLaunchItem = defineRoute({
  method: "PUT",
  path: "/api/admin/launch/skipped",
  summary: "Stop asking for something that this service does without, or ask for it again",
  roles: ["admin"],
  input: z.object({ item: z.enum(OPTIONAL_ITEMS), skipped: z.boolean() }),
  example: { item: "sms", skipped: true },
  output: done,
});
