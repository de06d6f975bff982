import type { ReactNode } from "react";

export function CardReminder(): ReactNode {
  return null;
}
