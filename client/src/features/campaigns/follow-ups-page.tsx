import type { ReactNode } from "react";

export function FollowUpsPage(): ReactNode {
  return null;
}
