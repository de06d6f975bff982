import { parseArgs } from "node:util";
import { withContext } from "#server/main";
import { checkAddress } from "#server/operations/doctor/check-address";
import { checkDatabase } from "#server/operations/doctor/check-database";
import { checkDisk } from "#server/operations/doctor/check-disk";
import { checkNumbers } from "#server/operations/doctor/check-numbers";
import { checkSettings } from "#server/operations/doctor/check-settings";
import { checkVersion } from "#server/operations/doctor/check-version";
import { checkVideo } from "#server/operations/doctor/check-video";
import type { Finding } from "#server/operations/doctor/finding";
import { runLaunchChecks } from "#server/operations/doctor/launch-checks";
import { type Config, type Environment, readConfig } from "#server/platform/config";
import { messageOf } from "#server/platform/errors";
import type { Command } from "../command.ts";

async function runChecks(env: Environment): Promise<Finding[]> {
  let config: Config;
  try {
    config = readConfig(env);
  } catch (error) {
    return [{ level: "fail", topic: "settings", text: messageOf(error) }];
  }
  const stored = await withContext(config, async (ctx) => [
    ...(await runLaunchChecks(ctx)).flatMap(({ findings }) => findings),
    ...(await checkDatabase(ctx)),
    ...(await checkNumbers(ctx)),
    ...(await checkVersion(ctx)),
  ]).catch(
    async (error: unknown): Promise<Finding[]> => [
      // The one launch check that needs no database.
      ...(await checkAddress(config)),
      { level: "fail", topic: "database", text: messageOf(error) },
    ],
  );
  return [
    ...checkSettings(config),
    ...(await checkDisk(config)),
    ...(await checkVideo(config)),
    ...stored,
  ];
}

export const command: Command = {
  usage: "[--json]",
  summary:
    "Check the settings, the database, its disk, PUBLIC_URL, ffmpeg, the numbers and the launch checklist.",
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
