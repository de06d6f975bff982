export const KEY_ACCESS = ["read", "write"] as const;

export const WEBHOOK_TYPES = ["guest.answered", "invitation.status", "guest.arrived"] as const;
export type WebhookType = (typeof WEBHOOK_TYPES)[number];

export const WEBHOOK_STATUSES = ["waiting", "delivered", "failed"] as const;
