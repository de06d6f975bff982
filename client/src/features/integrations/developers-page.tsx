import type { ReactNode } from "react";

export function DevelopersPage(): ReactNode {
  return null;
}
