import type { ReactNode } from "react";

export function CoAdminArea(): ReactNode {
  return null;
}
