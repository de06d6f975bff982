import type { ReactNode } from "react";

export function DemoBanner(): ReactNode {
  return null;
}
