import { DAY, dayOf, later } from "#shared/basics/dates";
import { CAPABILITIES } from "#shared/messaging/channels";
import type { PauseReason } from "#shared/messaging/numbers";
import type { PhoneHistory, WhatsAppNumber } from "#shared/schema/numbers";
import type { Limits } from "./limits.ts";

/** A number and its phone's sending history, which is null until it has been linked. */
export interface NumberRecord {
  number: WhatsAppNumber;
  history: PhoneHistory | null;
}

interface DailyCapacity {
  /** Null when the number is not warming up. */
  warmUpEndsAt: Date | null;
  /** Invitations a day, and those that have left today. */
  perDay: number;
  sentToday: number;
  bulkLeft: number;
  invitationsLeft: number;
}

export function isPaced({ channel }: WhatsAppNumber): boolean {
  return CAPABILITIES[channel].isPaced;
}

export function pauseOf(number: WhatsAppNumber, at: Date): PauseReason | null {
  return number.pausedUntil && number.pausedUntil <= at ? null : number.pauseReason;
}

/** What a number may still send on the day of `at`. Infinity stands for no limit. */
export function capacityOf(
  { number, history }: NumberRecord,
  limits: Limits,
  at: Date,
): DailyCapacity {
  const today = history?.countedOn === dayOf(at) ? history : { bulkCount: 0, invitationCount: 0 };
  const limited = isPaced(number) && !history?.exempt;
  const warmAt = later(history?.firstLinkedAt ?? at, limits.warmUpDays * DAY);
  const warming = limited && limits.warmUpDays > 0 && warmAt > at;
  const cap = limited ? limits.dailyCap : Infinity;
  const perDay = warming ? Math.min(cap, limits.warmUpDailyInvitations) : cap;
  const bulkLeft = Math.max(0, cap - today.bulkCount);
  return {
    warmUpEndsAt: warming ? warmAt : null,
    perDay,
    sentToday: today.invitationCount,
    bulkLeft,
    invitationsLeft: Math.max(0, Math.min(bulkLeft, perDay - today.invitationCount)),
  };
}
