import type { ReactNode } from "react";

export function DoorPage(): ReactNode {
  return null;
}
