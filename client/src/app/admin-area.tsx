import type { ReactNode } from "react";

export function AdminArea(): ReactNode {
  return null;
}
