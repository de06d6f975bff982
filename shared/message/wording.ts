export const MESSAGE_STYLES = ["formal", "friendly", "short", "traditional", "custom"] as const;
export type MessageStyle = (typeof MESSAGE_STYLES)[number];

/** What a host sends to many guests at once. */
export const CAMPAIGN_KINDS = [
  "invitation",
  "reminder",
  "nudge",
  "change",
  "cancellation",
  "thanks",
  "custom",
] as const;
export type CampaignKind = (typeof CAMPAIGN_KINDS)[number];
export type FollowUpKind = Exclude<CampaignKind, "invitation">;

/** How the host wants an event's invitation worded. */
export interface Wording {
  style: MessageStyle;
  customText: string;
  /** For guests who read English. While it is empty they get the formal style. */
  customTextEn: string;
  footer: boolean;
}

export const DEFAULT_WORDING: Wording = {
  style: "formal",
  customText: "",
  customTextEn: "",
  footer: false,
};

/** The timed messages of an event. A null number switches one off; an empty text is our own. */
export interface FollowUpPlan {
  reminderDaysBefore: number | null;
  reminderText: string;
  nudgeDaysAfter: number | null;
  thanks: boolean;
  thanksText: string;
}

export const DEFAULT_FOLLOW_UP_PLAN: FollowUpPlan = {
  reminderDaysBefore: 2,
  reminderText: "",
  nudgeDaysAfter: null,
  thanks: false,
  thanksText: "",
};
