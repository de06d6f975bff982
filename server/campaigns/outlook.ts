import { DAY, later } from "../../shared/dates.ts";
import type { ChannelKind } from "../../shared/domain.ts";
import type { OutlookView } from "../../shared/routes/campaigns.ts";
import type { Event } from "../../shared/schema/events.ts";

/** Guests need at least this long to answer and to make their plans. */
const FAIR_NOTICE = 2 * DAY;

export interface Outlook {
  lastLeavesAt: Date | null;
  warning: OutlookView["warning"];
}

/** Judges a forecast of the host's queue by the date of one event. */
export function outlookOf(
  { startsAt }: Pick<Event, "startsAt">,
  { lastLeavesAt, channels }: { lastLeavesAt: Date | null; channels: ChannelKind[] },
): Outlook {
  if (!lastLeavesAt) return { lastLeavesAt, warning: channels.length ? "stalled" : "no_number" };
  if (!startsAt || later(lastLeavesAt, FAIR_NOTICE) < startsAt) {
    return { lastLeavesAt, warning: null };
  }
  return { lastLeavesAt, warning: lastLeavesAt < startsAt ? "too_close" : "too_late" };
}
