import { join } from "node:path";
import { parseArgs } from "node:util";
import { demoFeature } from "#server/demo/feature";
import { ensureSeeded } from "#server/demo/seed-demo";
import { readConfig } from "#server/platform/config";
import type { Command } from "../command.ts";
import { serve } from "../serve.ts";

export const command: Command = {
  usage: "",
  summary: "Run a seeded demo on loopback, with a simulator in place of WhatsApp.",
  async run(args, env) {
    parseArgs({ args });
    const given = readConfig(env);
    const config = {
      ...given,
      HOST: "127.0.0.1",
      DATA_DIR: join(given.DATA_DIR, "demo"),
      demo: true,
      simulated: true,
    };
    return serve({ config, extras: [demoFeature] }, async ({ ctx }) => [
      `The Invatna demo is running at ${ctx.config.PUBLIC_URL}. Nothing reaches WhatsApp.`,
      "Its first page signs you in as any role with one tap, or use these:",
      ...Object.entries(await ensureSeeded(ctx)).map(
        ([role, signIn]) =>
          `  ${role.padEnd(10)} ${signIn.code}${"password" in signIn ? `  password ${signIn.password}` : ""}`,
      ),
    ]);
  },
};
