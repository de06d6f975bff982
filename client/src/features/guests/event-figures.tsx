import type { ReactNode } from "react";

export function EventFigures(): ReactNode {
  return null;
}
