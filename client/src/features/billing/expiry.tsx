import { countOf, DAYS } from "@shared/basics/plural.ts";
import type { Expiry, ExpiryStage } from "@shared/business/subscription.ts";
import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import type { Tone } from "@/ui/tone.ts";

export const EXPIRY_TONES: Record<ExpiryStage, Tone> = {
  active: "good",
  due: "caution",
  urgent: "warning",
  expired: "danger",
};

export function countdown({ daysLeft, stage }: Expiry): string {
  if (stage === "expired") return "انتهى الاشتراك";
  return ["ينتهي اليوم", "ينتهي غدًا"][daysLeft] ?? `باقي ${countOf(daysLeft, DAYS)}`;
}

export function ExpiryBadge({ expiry }: { expiry: Expiry }): ReactNode {
  return (
    <Badge tone={EXPIRY_TONES[expiry.stage]} icon={CalendarClock}>
      {countdown(expiry)}
    </Badge>
  );
}
