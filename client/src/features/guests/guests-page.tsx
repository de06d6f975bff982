import type { ReactNode } from "react";

export function GuestsPage(): ReactNode {
  return null;
}
