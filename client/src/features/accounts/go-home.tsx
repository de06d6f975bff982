import type { Role } from "@shared/domain.ts";
import { type ReactNode, useEffect } from "react";
import { Loading } from "@/ui/states.tsx";

const HOMES: Record<Role, string> = {
  user: "/dashboard",
  scanner: "/scanner",
  hall: "/hall",
  coadmin: "/co-admin",
  admin: "/admin",
};

/**
 * Loads a whole new page: nothing read for an earlier account stays in memory, and the scanner is
 * a document of its own.
 */
export function goHome(role: Role): void {
  location.replace(HOMES[role]);
}

export function GoHome({ of: role }: { of: Role }): ReactNode {
  useEffect(() => goHome(role), [role]);
  return <Loading />;
}
