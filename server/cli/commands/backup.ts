import { parseArgs } from "node:util";
import { writeBackup } from "#server/operations/backup/write-backup";
import { readConfig } from "#server/platform/config";
import type { Command } from "../command.ts";

export const command: Command = {
  usage: "[FILE]",
  summary: "Write the whole database and its keys to one file. The service may keep running.",
  async run(args, env) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    const [path = `invatna-${new Date().toISOString().replace(/\W|\d{3}Z/g, "")}.backup`] =
      positionals;
    const rows = await writeBackup(readConfig(env), path);
    console.log(
      `Wrote ${rows} rows to ${path}. It holds the keys too, so guard it like a password.`,
    );
    return 0;
  },
};
