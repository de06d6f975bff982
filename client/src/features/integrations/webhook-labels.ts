import type { WebhookType } from "@shared/integrations/webhook-events.ts";

export const WEBHOOK_LABELS: Record<WebhookType, string> = {
  "guest.answered": "ردّ مدعو",
  "invitation.status": "حالة دعوة",
  "guest.arrived": "دخول مدعو",
};
