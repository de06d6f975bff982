import { DAY, DEFAULT_ZONE, dayOf, instantOf } from "../basics/dates.ts";

/** Shown as green, amber, orange and red. */
export const EXPIRY_STAGES = ["active", "due", "urgent", "expired"] as const;
export type ExpiryStage = (typeof EXPIRY_STAGES)[number];

export const DUE_DAYS = 14;
const URGENT_DAYS = 3;

export interface Expiry {
  /** Calendar days in Riyadh: 0 on the last day, and negative after it. */
  daysLeft: number;
  stage: ExpiryStage;
}

export function expiryOf(endsAt: Date, now: Date): Expiry {
  const daysLeft = (Date.parse(dayOf(endsAt)) - Date.parse(dayOf(now))) / DAY;
  if (endsAt <= now) return { daysLeft, stage: "expired" };
  if (daysLeft <= URGENT_DAYS) return { daysLeft, stage: "urgent" };
  return { daysLeft, stage: daysLeft <= DUE_DAYS ? "due" : "active" };
}

/** A subscription that ends on a date covers that day. */
export function endOfDay(date: string): Date {
  return instantOf({ date, time: "23:59" }, DEFAULT_ZONE);
}
