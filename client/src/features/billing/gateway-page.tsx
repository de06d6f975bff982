import type { ReactNode } from "react";

export function GatewayPage(): ReactNode {
  return null;
}
