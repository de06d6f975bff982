import type { ReactNode } from "react";

export function RenewalCard(): ReactNode {
  return null;
}
