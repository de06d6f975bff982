import type { ReactNode } from "react";

export function SystemNumbersPage(): ReactNode {
  return null;
}
