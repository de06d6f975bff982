import type { ReactNode } from "react";

export function SendingLimitsPage(): ReactNode {
  return null;
}
