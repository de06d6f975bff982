/** The ways by which a guest can be reached, shared by the database and the screens. */

/**
 * In the order in which a plan fills them: the host's own numbers, the platform's WhatsApp numbers
 * that are open to hosts, and SMS.
 */
export const WAYS = ["own", "official", "sms"] as const;
export type Way = (typeof WAYS)[number];

/** What no way can carry goes to the host's by-hand list. */
export const WAYS_OR_HAND = [...WAYS, "hand"] as const;
export type WayOrHand = (typeof WAYS_OR_HAND)[number];

/** What a host may ask for. With `auto` the ways are mixed, and changed when one fails. */
export const WAY_CHOICES = ["auto", ...WAYS] as const;
export type WayChoice = (typeof WAY_CHOICES)[number];

/** What holds a way's queue at this moment. */
export const WAIT_CAUSES = [
  "quiet_hours",
  "legal_hours",
  "warm_up",
  "daily_cap",
  "spending_ceiling",
  "paused",
] as const;
export type WaitCause = (typeof WAIT_CAUSES)[number];

/** What would get more of a plan's guests their invitation in time. */
export const PLAN_HELPS = [
  "use_auto",
  "later_day",
  "resume_number",
  "link_number",
  "send_by_hand",
  "ask_admin",
] as const;
export type PlanHelp = (typeof PLAN_HELPS)[number];
