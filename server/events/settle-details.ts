import { DEFAULT_ZONE, HOUR, instantOf, later, wallTime } from "../../shared/dates.ts";
import { DEFAULT_DURATION_HOURS } from "../../shared/event-rules.ts";
import type { EventDetails } from "../../shared/routes/events.ts";
import type { Event } from "../../shared/schema/events.ts";
import { getAccount } from "../accounts/get-account.ts";
import type { Context } from "../platform/context.ts";
import { forbidden, invalidField } from "../platform/errors.ts";

type Schedule = Pick<Event, "date" | "time" | "zone" | "durationHours">;

const UNSCHEDULED: Schedule = {
  date: null,
  time: null,
  zone: DEFAULT_ZONE,
  durationHours: DEFAULT_DURATION_HOURS,
};

/** Checks what a host typed against the clock and their hall's terms, and gives the row's values. */
export async function settleDetails(
  ctx: Context,
  hostId: string,
  details: EventDetails,
  before?: Event,
): Promise<EventDetails & Schedule & Pick<Event, "startsAt" | "endsAt">> {
  const { lockedVenue, qrAllowed } = await getAccount(ctx, hostId);
  if (details.qrEntry && !before?.qrEntry && !qrAllowed) {
    throw forbidden("qr_not_allowed", "الدخول بالباركود غير مفعّل في باقتك. اطلب تفعيله من القاعة.");
  }
  if (lockedVenue && details.venue && ![lockedVenue, before?.venue].includes(details.venue)) {
    throw invalidField("venue", "venue_locked", `مكان المناسبة ثابت، وهو ${lockedVenue}.`);
  }

  const was = before ?? UNSCHEDULED;
  const {
    date = was.date,
    time = was.time,
    zone = was.zone,
    durationHours = was.durationHours,
  } = details;
  const startsAt = date && time ? instantOf({ date, time }, zone) : null;
  // An event under way can still have its other details corrected.
  if (date && (date !== was.date || time !== was.time || zone !== was.zone)) {
    const now = ctx.clock.now();
    if (startsAt ? startsAt < now : date < wallTime(now, zone).date) {
      throw invalidField("date", "date_in_past", "هذا الموعد مضى. اختر تاريخًا ووقتًا قادمين.");
    }
  }
  const endsAt = startsAt && later(startsAt, durationHours * HOUR);
  return {
    ...details,
    ...(lockedVenue && { venue: lockedVenue }),
    date,
    time,
    zone,
    durationHours,
    startsAt,
    endsAt,
  };
}
