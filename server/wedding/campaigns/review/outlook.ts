import type { Forecast } from "#server/messaging/outbox/pacing/forecast";
import { DAY, later } from "#shared/basics/dates";
import type { OutlookView } from "#shared/routes/campaigns/campaigns";
import type { Event } from "#shared/schema/events";

/** Guests need at least this long to answer and to make their plans. */
const MIN_NOTICE = 2 * DAY;

export interface Outlook {
  lastLeavesAt: Date | null;
  warning: OutlookView["warning"];
}

/** Compares the forecast of the host's queue with an event's date, and warns if it is too slow. */
export function outlookOf(
  { startsAt }: Pick<Event, "startsAt">,
  { lastLeavesAt, limitedBy }: Forecast,
): Outlook {
  const outlook = (warning: Outlook["warning"]): Outlook => ({ lastLeavesAt, warning });
  if (limitedBy === "no_number") return outlook("no_number");
  if (limitedBy === "paused") return outlook("stalled");
  if (!startsAt) return outlook(null);
  // A queue that would take over a year has a `limitedBy` but no date.
  if (!lastLeavesAt) return outlook(limitedBy && "too_late");
  if (lastLeavesAt >= startsAt) return outlook("too_late");
  return outlook(later(lastLeavesAt, MIN_NOTICE) < startsAt ? null : "too_close");
}
