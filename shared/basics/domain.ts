/** The vocabulary that the database, the API and the screens share. */

export const ROLES = ["user", "scanner", "hall", "coadmin", "admin"] as const;
export type Role = (typeof ROLES)[number];

/** Who may own events. An admin's own events are a tenant like any host's. */
export const HOSTS = ["user", "admin"] as const satisfies readonly Role[];

export const UNLIMITED = -1;
export const MAX_SEATS = 50;

export const LANGUAGES = ["ar", "en"] as const;
export type Language = (typeof LANGUAGES)[number];

export const RSVPS = ["pending", "accepted", "declined"] as const;
export type Rsvp = (typeof RSVPS)[number];

export const MESSAGE_STATUSES = [
  "queued",
  "sending",
  "unknown",
  "sent",
  "delivered",
  "read",
  "failed",
  "cancelled",
] as const;
export type MessageStatus = (typeof MESSAGE_STATUSES)[number];

/** The statuses of a message that is known to have left. */
export const SENT_STATUSES = ["sent", "delivered", "read"] as const satisfies MessageStatus[];

export const MESSAGE_KINDS = [
  "code",
  "welcome",
  "notice",
  "answer",
  "pass",
  "test",
  "change",
  "cancellation",
  "invitation",
  "reminder",
  "nudge",
  "custom",
  "thanks",
] as const;
export type MessageKind = (typeof MESSAGE_KINDS)[number];

export const CHANNEL_KINDS = ["baileys", "cloud", "simulator", "sms"] as const;
export type ChannelKind = (typeof CHANNEL_KINDS)[number];

/** The kinds of change that are announced to open screens, so that they refetch. */
export const LIVE_TOPICS = [
  "account",
  "events",
  "guests",
  "messages",
  "numbers",
  "replies",
  "door",
] as const;
export type LiveTopic = (typeof LIVE_TOPICS)[number];
