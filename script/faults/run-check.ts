import { query } from "../../tests/support/databases.ts";
import { channelChecks } from "./checks/channels.ts";
import { guestChecks } from "./checks/guests.ts";
import { messageChecks } from "./checks/messages.ts";
import { moneyChecks } from "./checks/money.ts";
import { privacyChecks } from "./checks/privacy.ts";
import { restoreChecks } from "./checks/restores.ts";
import { seamChecks } from "./checks/seams.ts";
import { serviceChecks } from "./checks/service.ts";
import { wordingChecks } from "./checks/wording.ts";

/**
 * Each names the rules that it tests. Its `verify` returns the number of cases, and the breaches.
 */
export const CHECKS = [
  ...[
    messageChecks,
    channelChecks,
    seamChecks,
    restoreChecks,
    moneyChecks,
    guestChecks,
    privacyChecks,
    wordingChecks,
  ]
    .flat()
    .sort((one, other) => one.rule.localeCompare(other.rule)),
  ...serviceChecks,
];

export async function runCheck(check, evidence) {
  const sql = (text, values) => query(evidence.databaseUrl, text, values);
  const [cases, breaches] = await check.verify(evidence, sql);
  return { cases, breaches };
}
