import { query } from "../../tests/support/databases.ts";
import { guestChecks } from "./checks/guests.ts";
import { messageChecks } from "./checks/messages.ts";
import { moneyChecks } from "./checks/money.ts";
import { privacyChecks } from "./checks/privacy.ts";
import { serviceChecks } from "./checks/service.ts";
import { wordingChecks } from "./checks/wording.ts";

/** Each names the rules that it bears on. `judge` gives how many cases it saw, and the breaches. */
export const CHECKS = [
  ...[messageChecks, moneyChecks, guestChecks, privacyChecks, wordingChecks]
    .flat()
    .sort((one, other) => one.rule.localeCompare(other.rule)),
  ...serviceChecks,
];

export async function judge(check, evidence) {
  const sql = (text, values) => query(evidence.databaseUrl, text, values);
  const [cases, breaches] = await check.judge(evidence, sql);
  return { cases, breaches };
}
