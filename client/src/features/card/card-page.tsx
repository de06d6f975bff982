import type { ReactNode } from "react";

export function CardPage(): ReactNode {
  return null;
}
