import { getAccount } from "#server/accounts/get-account";
import type { Context } from "#server/platform/context";
import { forbidden, invalidField } from "#server/platform/errors";
import { DEFAULT_ZONE, HOUR, instantOf, later, wallTime } from "#shared/basics/dates";
import type { EventDetails } from "#shared/routes/events";
import type { Event } from "#shared/schema/events";
import { DEFAULT_DURATION_HOURS } from "#shared/wedding/event-rules";

type Schedule = Pick<Event, "date" | "time" | "zone" | "durationHours">;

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
  const { lockedVenue, qrAllowed } = await getAccount(ctx, ownerId);
  if (details.qrEntry && !before?.qrEntry && !qrAllowed) {
    throw forbidden("qr_not_allowed", "الدخول بالباركود غير مفعّل في باقتك. اطلب تفعيله من القاعة.");
  }
  if (lockedVenue && details.venue && ![lockedVenue, before?.venue].includes(details.venue)) {
    throw invalidField("venue", "venue_locked", `مكان المناسبة ثابت، وهو ${lockedVenue}.`);
  }

  const previous = before ?? UNSCHEDULED;
  const {
    date = previous.date,
    time = previous.time,
    zone = previous.zone,
    durationHours = previous.durationHours,
  } = details;
  const startsAt = date && time ? instantOf({ date, time }, zone) : null;
  // An event under way can still have its other details corrected.
  if (date && (date !== previous.date || time !== previous.time || zone !== previous.zone)) {
    const now = ctx.clock.now();
    if (startsAt ? startsAt < now : date < wallTime(now, zone).date) {
      throw invalidField("date", "date_in_past", "هذا الموعد مضى. اختر تاريخًا ووقتًا قادمين.");
    }
  }
  const endsAt = startsAt && later(startsAt, durationHours * HOUR);
  return {
    ...details,
    // A hall that is renamed does not rename its clients' events: each host takes the new name.
    ...(lockedVenue && { venue: details.venue || before?.venue || lockedVenue }),
    date,
    time,
    zone,
    durationHours,
    startsAt,
    endsAt,
  };
}
