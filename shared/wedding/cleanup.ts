/** What decides how long an event that is over is kept. */
export const CLEANUP_REASONS = ["ended", "never_happened", "notices_waiting"] as const;
export type CleanupReason = (typeof CLEANUP_REASONS)[number];

/** Told to a host, on screen and by message, whose account will be erased by the cleanup. */
export const ACCOUNT_GOES_TOO =
  "ولأنه لم يبقَ لكم رصيد ولا مناسبة قادمة، نحذف حسابكم أيضًا مع حذف آخر مناسبة فيه.";
