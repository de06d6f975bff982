import type { ReactNode } from "react";

export function HallBillingPage(): ReactNode {
  return null;
}
