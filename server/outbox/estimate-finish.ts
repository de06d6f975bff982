import { DAY, dayOf, later, MINUTE, SECOND } from "../../shared/dates.ts";
import { allowanceOf, isPaced, type NumberRecord, pauseOf } from "./allowance.ts";
import { isQuiet, type Limits } from "./limits.ts";

/** Midnight and the quiet hours fall on a quarter of an hour in every zone. */
const STEP_MS = 15 * MINUTE;
const HORIZON_MS = 400 * DAY;
/** What a send takes by itself, when no gap is longer. */
const SEND_MS = 50;

export type Hindrance = "warm_up" | "daily_cap" | "quiet_hours";

export interface Plan {
  senders: NumberRecord[];
  limits: Limits;
  /** What Meta lets a Cloud API number send in a day. */
  cloudCap: number;
  invitations: number;
  from: Date;
  zone: string;
}

/** Plays the queue forward. The end is null when it lies more than a year off. */
export function estimateFinish(plan: Plan): { at: Date | null; hindrance: Hindrance | null } {
  const { senders, limits, from, zone } = plan;
  const gapMs = Math.max(SEND_MS, ((limits.minGapSeconds + limits.maxGapSeconds) / 2) * SECOND);
  const lanes = senders.map((record) => ({ record, left: 0, warming: false, nextAt: 0 }));
  const met = new Set<Hindrance>();
  const finish = (at: Date | null): ReturnType<typeof estimateFinish> => {
    const hindrances = ["warm_up", "daily_cap", "quiet_hours"] as const;
    return { at, hindrance: hindrances.find((hindrance) => met.has(hindrance)) ?? null };
  };

  let waiting = plan.invitations;
  let day = "";
  for (let at = from; at < later(from, HORIZON_MS); ) {
    const stepEnd = (Math.floor(at.getTime() / STEP_MS) + 1) * STEP_MS;
    if (day !== dayOf(at)) {
      day = dayOf(at);
      for (const lane of lanes) {
        const { invitationsLeft, warmUpEndsAt } = allowanceOf(lane.record, limits, at);
        lane.left = isPaced(lane.record.number) ? invitationsLeft : plan.cloudCap;
        lane.warming = warmUpEndsAt !== null;
      }
    }
    const quiet = isQuiet(limits, at, zone);
    if (quiet) met.add("quiet_hours");
    const free = quiet ? [] : lanes.filter(({ record }) => !pauseOf(record.number, at));
    for (const lane of free) lane.nextAt = Math.max(lane.nextAt, at.getTime());
    for (;;) {
      const [lane] = free.filter(({ left }) => left > 0).sort((a, b) => a.nextAt - b.nextAt);
      if (!lane || lane.nextAt >= stepEnd) break;
      if (--waiting <= 0) return finish(new Date(lane.nextAt));
      lane.left--;
      lane.nextAt += isPaced(lane.record.number) ? gapMs : SEND_MS;
    }
    for (const lane of free) if (lane.left === 0) met.add(lane.warming ? "warm_up" : "daily_cap");
    at = new Date(stepEnd);
  }
  return finish(null);
}
