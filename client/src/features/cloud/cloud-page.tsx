import type { ReactNode } from "react";

export function CloudPage(): ReactNode {
  return null;
}
