import type { ReactNode } from "react";

export function SendPage(): ReactNode {
  return null;
}
