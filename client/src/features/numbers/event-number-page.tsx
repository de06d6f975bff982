import type { ReactNode } from "react";

export function EventNumberPage(): ReactNode {
  return null;
}
