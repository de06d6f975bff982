import type { ReactNode } from "react";

export function RepliesPage(): ReactNode {
  return null;
}
