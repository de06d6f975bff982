import type { ReactNode } from "react";

export function MessagePage(): ReactNode {
  return null;
}
