import { parseArgs } from "node:util";
import { readConfig } from "#server/platform/config";
import { resetPassword } from "#server/platform/embedded/password";
import type { Command } from "../command.ts";

export const command: Command = {
  usage: "",
  summary: "Replace a lost or wrong postgres.key. Stop the service first. No data changes.",
  async run(args, env) {
    parseArgs({ args });
    const { DATA_DIR } = readConfig(env);
    await resetPassword(DATA_DIR);
    console.log(`Wrote a new postgres.key to ${DATA_DIR}. Start the service again.`);
    return 0;
  },
};
