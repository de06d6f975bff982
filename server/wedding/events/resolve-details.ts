import { getAccount } from "#server/accounts/get-account";
import type { Context } from "#server/platform/context";
import { forbidden, invalidField } from "#server/platform/errors";
import { DEFAULT_ZONE, HOUR, instantOf, later, wallTime } from "#shared/basics/dates";
import type { EventDetails } from "#shared/routes/events";
import type { Event } from "#shared/schema/events";
import type { Section } from "#shared/schema/sections";
import { DEFAULT_DURATION_HOURS } from "#shared/wedding/event-rules";
import { readContactPhone } from "./read-contact-phone.ts";

type Schedule = Pick<Event, "date" | "time" | "zone" | "durationHours">;
type Restricted = Partial<Pick<Section, "venue" | "qrEntry">>;

const UNSCHEDULED: Schedule = {
  date: null,
  time: null,
  zone: DEFAULT_ZONE,
  durationHours: DEFAULT_DURATION_HOURS,
};

/** Checks the details against the clock and the owner's hall, and gives the values to store. */
export async function resolveDetails(
  ctx: Context,
  ownerId: string,
  details: EventDetails,
  before?: Event,
): Promise<EventDetails & Schedule & Pick<Event, "startsAt" | "endsAt">> {
  const { lockedVenue } = await requireHallPermits(ctx, ownerId, details, before);
  const previous = before ?? UNSCHEDULED;
  const {
    date = previous.date,
    time = previous.time,
    zone = previous.zone,
    durationHours = previous.durationHours,
  } = details;
  const schedule = { date, time, zone, durationHours };
  const startsAt = resolveStart(ctx, previous, schedule);
  return {
    ...details,
    ...readContactPhone(details, zone),
    // A hall that is renamed does not rename its clients' events: each host takes the new name.
    ...(lockedVenue && { venue: details.venue || before?.venue || lockedVenue }),
    ...schedule,
    startsAt,
    endsAt: startsAt && later(startsAt, durationHours * HOUR),
  };
}

/** A hall may fix its clients' venue and withhold QR entry. What they had before, they keep. */
export async function requireHallPermits(
  ctx: Context,
  ownerId: string,
  details: Restricted,
  before?: Restricted,
): Promise<{ lockedVenue: string | null }> {
  const { lockedVenue, qrAllowed } = await getAccount(ctx, ownerId);
  if (details.qrEntry && !before?.qrEntry && !qrAllowed) {
    throw forbidden("qr_not_allowed", "الدخول بالباركود غير مفعّل في باقتك. اطلب تفعيله من القاعة.");
  }
  if (lockedVenue && details.venue && ![lockedVenue, before?.venue].includes(details.venue)) {
    throw invalidField("venue", "venue_locked", `مكان المناسبة ثابت، وهو ${lockedVenue}.`);
  }
  return { lockedVenue };
}

export function isRescheduled(before: Schedule, after: Schedule): boolean {
  return after.date !== before.date || after.time !== before.time || after.zone !== before.zone;
}

/** Refuses a new date that has passed. An event under way can still have other details corrected. */
export function resolveStart(ctx: Context, before: Schedule, after: Schedule): Date | null {
  const { date, time, zone } = after;
  const startsAt = date && time ? instantOf({ date, time }, zone) : null;
  if (date && isRescheduled(before, after)) {
    const now = ctx.clock.now();
    if (startsAt ? startsAt < now : date < wallTime(now, zone).date) {
      throw invalidField("date", "date_in_past", "هذا الموعد مضى. اختر تاريخًا ووقتًا قادمين.");
    }
  }
  return startsAt;
}
