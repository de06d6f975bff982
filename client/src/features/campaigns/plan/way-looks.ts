import type { WayOrHand } from "@shared/messaging/ways.ts";
import { BadgeCheck, Hand, type LucideIcon, MessageSquareText, Smartphone } from "lucide-react";
import type { Tone } from "@/ui/tone.ts";

/** Each way has the same name, icon and colour wherever a host meets it. */
export const WAY_LOOKS: Record<WayOrHand, { name: string; icon: LucideIcon; tone: Tone }> = {
  own: { name: "من رقمك", icon: Smartphone, tone: "brand" },
  official: { name: "من الرقم الرسمي", icon: BadgeCheck, tone: "good" },
  sms: { name: "برسالة نصية", icon: MessageSquareText, tone: "caution" },
  hand: { name: "بيدك", icon: Hand, tone: "neutral" },
};
