export const DEFAULT_DURATION_HOURS = 12;

/** The details that an event needs before invitations can be sent, with their labels. */
export const REQUIRED_DETAILS = {
  sender: "اسم الداعي",
  occasion: "المناسبة",
  date: "التاريخ",
  time: "الوقت",
  venue: "المكان",
} as const;

export type RequiredDetail = keyof typeof REQUIRED_DETAILS;

export function missingDetails(event: Record<RequiredDetail, string | null>): RequiredDetail[] {
  return (Object.keys(REQUIRED_DETAILS) as RequiredDetail[]).filter((detail) => !event[detail]);
}

export const EVENT_PHASES = ["upcoming", "running", "finished", "cancelled"] as const;
export type EventPhase = (typeof EVENT_PHASES)[number];

interface EventTimes {
  startsAt: Date | null;
  endsAt: Date | null;
  cancelledAt: Date | null;
}

/** An event with no date yet is upcoming. */
export function phaseOf({ startsAt, endsAt, cancelledAt }: EventTimes, now: Date): EventPhase {
  if (cancelledAt) return "cancelled";
  if (endsAt && endsAt <= now) return "finished";
  return startsAt && startsAt <= now ? "running" : "upcoming";
}

/** Days after an event ends until its host is told to export, and until it is deleted. */
export const CLEANUP_DAYS = { notice: 1, deletion: 2 };
