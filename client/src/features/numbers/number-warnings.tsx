import type { ReactNode } from "react";

export function NumberWarnings(): ReactNode {
  return null;
}
