import type { ReactNode } from "react";

export function WishesPage(): ReactNode {
  return null;
}
