import { z } from "zod";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import type { LaunchEntry, LaunchItem } from "#shared/routes/operations/launch";
import { checkAddress } from "./check-address.ts";
import { checkBackup } from "./check-backup.ts";
import { checkCodes } from "./check-codes.ts";
import { checkOfficialNumber } from "./check-official.ts";
import { checkPackages, checkPayments } from "./check-selling.ts";
import { checkSms } from "./check-sms.ts";
import { checkSupport } from "./check-support.ts";
import type { Finding } from "./finding.ts";

type Check = (ctx: Context) => Promise<Finding[]>;

/** For a check that has nothing to say until its channel is set up. */
function orMissing(check: Check, text: string): Check {
  return async (ctx) => {
    const findings = await check(ctx);
    return findings.length > 0
      ? findings
      : [{ level: "warn", topic: "numbers", text, missing: true }];
  };
}

/** What `doctor` prints and the admin's first screen shows, in the order in which to see to them. */
const CHECKS: [LaunchItem, Check][] = [
  ["address", ({ config }) => checkAddress(config)],
  ["codes", checkCodes],
  ["official", orMissing(checkOfficialNumber, "There is no official number. See /admin/cloud.")],
  ["sms", orMissing(checkSms, "SMS is not set up. See /admin/sms.")],
  ["payments", checkPayments],
  ["packages", checkPackages],
  ["support", checkSupport],
  ["backup", checkBackup],
];

function skipSetting(item: LaunchItem): Setting<boolean> {
  return { key: `launch-skipped:${item}`, schema: z.boolean(), initial: false };
}

export function setSkipped(ctx: Context, item: LaunchItem, skipped: boolean): Promise<void> {
  return writeSetting(ctx, skipSetting(item), skipped);
}

type Result = Pick<LaunchEntry, "item" | "state"> & { findings: Finding[] };

/** Only what is missing can be skipped: a fault in something that is in use is always told. */
export function runLaunchChecks(ctx: Context): Promise<Result[]> {
  return Promise.all(
    CHECKS.map(async ([item, check]): Promise<Result> => {
      const findings = await check(ctx);
      if (findings.every(({ level }) => level === "ok")) return { item, state: "ready", findings };
      if (!findings.some(({ missing }) => missing)) return { item, state: "faulty", findings };
      return (await readSetting(ctx, skipSetting(item)))
        ? { item, state: "skipped", findings: [] }
        : { item, state: "missing", findings };
    }),
  );
}
