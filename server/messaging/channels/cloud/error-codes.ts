import type { Deferral, FailureReason, SendResult } from "#server/messaging/manager/channel";
import { DAY, HOUR, MINUTE, SECOND } from "#shared/basics/dates";
import { takesNoMarketing } from "./choose-edition.ts";

export const INVALID_REQUEST = 100;
export const WINDOW_CLOSED = 131047;
export const MEDIA_REFUSED = 131053;
const MARKETING_REFUSED = 131049;

const RETRY_AFTER: Record<number, number> = {
  // Throttling: of the number, of one conversation, of the app, of the account.
  130429: 2 * SECOND,
  131056: 10 * SECOND,
  4: MINUTE,
  80007: MINUTE,
  80008: MINUTE,
  // Outages, maintenance and errors that Meta does not explain.
  1: MINUTE,
  2: MINUTE,
  131000: MINUTE,
  131016: MINUTE,
  131057: MINUTE,
  133004: MINUTE,
};

/** Meta does not always say when a hold ends, so what it holds is tried again this often. */
export const HOLD_MS = HOUR;

const DEFERRALS: Record<number, Deferral> = {
  [MARKETING_REFUSED]: { cause: "recipient_limit", afterMs: DAY },
  131064: { cause: "account_limit", afterMs: HOLD_MS },
  // The template is missing or unapproved in this language, paused, or disabled.
  132001: { cause: "template_held", afterMs: HOLD_MS },
  132015: { cause: "template_held", afterMs: HOLD_MS },
  132016: { cause: "template_held", afterMs: HOLD_MS },
};

/** Any code that is listed nowhere is `rejected`. */
const FAILURES: Record<number, FailureReason> = {
  131026: "not_on_whatsapp",
  131050: "opted_out",
  [WINDOW_CLOSED]: "window_closed",
};

/** Token, permission, account, spam, billing and registration. */
const NEEDS_AN_OPERATOR = [
  0, 3, 10, 190, 368, 130497, 131005, 131031, 131042, 131045, 131048, 133010,
];

/** Throttling or an outage, which ends by itself. */
export function isPassing(code: number): boolean {
  return code in RETRY_AFTER;
}

/** What one of Meta's error codes means for the message that met it. */
export function resultOfCode(code: number, phone: string | null): SendResult {
  const detail = String(code);
  if (code === MARKETING_REFUSED && takesNoMarketing(phone)) {
    return { outcome: "failed", reason: "country_blocked", detail };
  }
  const deferral = DEFERRALS[code];
  if (deferral) return { outcome: "deferred", deferral };
  const afterMs = RETRY_AFTER[code];
  if (afterMs) return { outcome: "retry", afterMs, detail };
  if (NEEDS_AN_OPERATOR.includes(code) || (code >= 200 && code <= 299)) {
    return { outcome: "restricted", restriction: { reason: "account", detail } };
  }
  return { outcome: "failed", reason: FAILURES[code] ?? "rejected", detail };
}
