import type { ReactNode } from "react";

export function CampaignAlerts(): ReactNode {
  return null;
}
