import type { ReactNode } from "react";

export function NumbersPage(): ReactNode {
  return null;
}
