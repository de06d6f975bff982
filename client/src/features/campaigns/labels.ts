import type { CampaignKind } from "@shared/message/wording.ts";

export const KIND_NAMES: Record<CampaignKind, string> = {
  invitation: "الدعوة",
  reminder: "التذكير بالموعد",
  nudge: "التذكير بالرد",
  change: "إشعار التغيير",
  cancellation: "إشعار الإلغاء",
  thanks: "رسالة الشكر",
  custom: "رسالة خاصة",
};
