import type { ReactNode } from "react";

export function HallArea(): ReactNode {
  return null;
}
