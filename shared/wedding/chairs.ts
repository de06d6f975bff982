/** Seats that an answer frees are not given away by themselves for this long, in case it changes. */
export const SETTLING_MINUTES = 10;

/** Why a reserve whose party fits cannot be invited. */
export const RESERVE_OBSTACLES = ["no_quota", "no_allowance", "incomplete"] as const;
export type ReserveObstacle = (typeof RESERVE_OBSTACLES)[number];

export const OBSTACLE_WORDS: Record<ReserveObstacle, string> = {
  no_quota: "الرصيد لا يكفي",
  no_allowance: "حصة أحد الداعين لا تكفي",
  incomplete: "تفاصيل المناسبة غير مكتملة",
};
