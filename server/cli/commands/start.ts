import { parseArgs } from "node:util";
import { ensureFirstAdmin } from "#server/accounts/management/ensure-first-admin";
import { readConfig } from "#server/platform/config";
import type { Command } from "../command.ts";
import { serve } from "../serve.ts";

export const command: Command = {
  usage: "",
  summary: "Run the service.",
  async run(args, env) {
    parseArgs({ args });
    return serve({ config: readConfig(env) }, async ({ ctx, port }) => {
      const { PUBLIC_URL, ROLE, ADMIN_PASSWORD } = ctx.config;
      const running = [`Invatna is running at ${PUBLIC_URL} (port ${port}, role ${ROLE}).`];
      if (!env.PUBLIC_URL)
        running.push("Set PUBLIC_URL before sending: guests cannot open this address.");
      const admin = await ensureFirstAdmin(ctx);
      if (!admin) return running;
      return [
        ...running,
        "The first admin's sign-in is shown only this once:",
        `  Admin code:     ${admin.code}`,
        `  Admin password: ${ADMIN_PASSWORD ? "as set in ADMIN_PASSWORD" : admin.password}`,
      ];
    });
  },
};
