import type { Forecast } from "#server/messaging/outbox/pacing/forecast";
import { MIN_NOTICE } from "#server/messaging/outbox/planning/choose-day";
import { sendersOf, type Ways } from "#server/messaging/outbox/ways/read-ways";
import { later } from "#shared/basics/dates";
import type { WayOrHand } from "#shared/messaging/ways";
import type { OutlookView } from "#shared/routes/campaigns/campaigns";
import type { Event } from "#shared/schema/events";

export interface Outlook {
  lastLeavesAt: Date | null;
  warning: OutlookView["warning"];
}

/** Compares the forecast of the host's queue with an event's date, and warns if it is too slow. */
export function outlookOf(
  { startsAt }: Pick<Event, "startsAt">,
  { lastLeavesAt, limitedBy }: Pick<Forecast, "lastLeavesAt" | "limitedBy">,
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

/** The same for a plan, from those of its groups that have messages to send. */
export function outlookOfPlan(
  event: Pick<Event, "startsAt">,
  ways: Ways,
  groups: { via: WayOrHand; lastLeavesAt: Date | null }[],
): Outlook {
  const ends: number[] = [];
  for (const { via, lastLeavesAt } of groups) {
    if (via === "hand") continue;
    if (ways.numbers[via].length === 0) return { lastLeavesAt: null, warning: "no_number" };
    if (sendersOf(ways, via).length === 0) return { lastLeavesAt: null, warning: "stalled" };
    if (!lastLeavesAt) return { lastLeavesAt, warning: "too_late" };
    ends.push(lastLeavesAt.getTime());
  }
  const lastLeavesAt = ends.length > 0 ? new Date(Math.max(...ends)) : null;
  return outlookOf(event, { lastLeavesAt, limitedBy: null });
}
