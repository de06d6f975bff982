import { DAY, dayOf, later, MINUTE, SECOND } from "#shared/basics/dates";
import { isQuiet, type Limits } from "./limits.ts";
import { capacityOf, isPaced, type NumberRecord, pauseOf } from "./number-capacity.ts";

/** Midnight and the quiet hours fall on a quarter of an hour in every zone. */
const STEP_MS = 15 * MINUTE;
const HORIZON_MS = 400 * DAY;
/** How long one send takes, and so the shortest time between two. */
const SEND_MS = 50;

export type DelayCause = "warm_up" | "daily_cap" | "quiet_hours";

interface Queue {
  senders: NumberRecord[];
  limits: Limits;
  /** What its provider lets an unpaced number send in a day. */
  providerCap: number;
  invitations: number;
  from: Date;
  zone: string;
}

/** Simulates sending the queue. `at` is null when it would take more than a year. */
export function estimateFinish(queue: Queue): { at: Date | null; hindrance: DelayCause | null } {
  const { senders, limits, from, zone } = queue;
  const gapMs = Math.max(SEND_MS, ((limits.minGapSeconds + limits.maxGapSeconds) / 2) * SECOND);
  const lanes = senders.map((record) => ({ record, left: 0, warming: false, nextAt: 0 }));
  const delays = new Set<DelayCause>();
  const finish = (at: Date | null): ReturnType<typeof estimateFinish> => {
    const causes = ["warm_up", "daily_cap", "quiet_hours"] as const;
    return { at, hindrance: causes.find((cause) => delays.has(cause)) ?? null };
  };

  let waiting = queue.invitations;
  let day = "";
  for (let at = from; at < later(from, HORIZON_MS); ) {
    const stepEnd = (Math.floor(at.getTime() / STEP_MS) + 1) * STEP_MS;
    if (day !== dayOf(at)) {
      day = dayOf(at);
      for (const lane of lanes) {
        const { invitationsLeft, warmUpEndsAt } = capacityOf(lane.record, limits, at);
        lane.left = isPaced(lane.record.number) ? invitationsLeft : queue.providerCap;
        lane.warming = warmUpEndsAt !== null;
      }
    }
    const quiet = isQuiet(limits, at, zone);
    if (quiet) delays.add("quiet_hours");
    const free = quiet ? [] : lanes.filter(({ record }) => !pauseOf(record.number, at));
    for (const lane of free) lane.nextAt = Math.max(lane.nextAt, at.getTime());
    for (;;) {
      const [lane] = free.filter(({ left }) => left > 0).sort((a, b) => a.nextAt - b.nextAt);
      if (!lane || lane.nextAt >= stepEnd) break;
      if (--waiting <= 0) return finish(new Date(lane.nextAt));
      lane.left--;
      lane.nextAt += isPaced(lane.record.number) ? gapMs : SEND_MS;
    }
    for (const lane of free)
      if (lane.left === 0) delays.add(lane.warming ? "warm_up" : "daily_cap");
    at = new Date(stepEnd);
  }
  return finish(null);
}
