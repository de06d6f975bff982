import { parseArgs } from "node:util";
import { checkAddress } from "../../doctor/check-address.ts";
import { checkDatabase } from "../../doctor/check-database.ts";
import { checkNumbers } from "../../doctor/check-numbers.ts";
import { checkSettings } from "../../doctor/check-settings.ts";
import { checkVersion } from "../../doctor/check-version.ts";
import type { Finding } from "../../doctor/finding.ts";
import { withContext } from "../../main.ts";
import { type Config, type Environment, readConfig } from "../../platform/config.ts";
import { messageOf } from "../../platform/errors.ts";
import type { Command } from "../command.ts";

async function runChecks(env: Environment): Promise<Finding[]> {
  let config: Config;
  try {
    config = readConfig(env);
  } catch (error) {
    return [{ level: "fail", topic: "settings", text: messageOf(error) }];
  }
  const stored = await withContext(config, async (ctx) => [
    ...(await checkDatabase(ctx)),
    ...(await checkNumbers(ctx)),
    ...(await checkVersion(ctx)),
  ]).catch((error: unknown): Finding[] => {
    return [{ level: "fail", topic: "database", text: messageOf(error) }];
  });
  return [...checkSettings(config), ...(await checkAddress(config)), ...stored];
}

export const command: Command = {
  usage: "[--json]",
  summary: "Check the settings, the database, PUBLIC_URL and the WhatsApp numbers.",
  async run(args, env) {
    const { values } = parseArgs({ args, options: { json: { type: "boolean" } } });
    const findings = await runChecks(env);
    const lines = findings.map(
      ({ level, topic, text }) => `${level.padEnd(4)}  ${topic.padEnd(8)}  ${text}`,
    );
    console.log(values.json ? JSON.stringify({ findings }) : lines.join("\n"));
    return findings.some(({ level }) => level === "fail") ? 1 : 0;
  },
};
