import type { Role } from "@shared/domain.ts";
import { type ReactNode, useEffect } from "react";
import { Loading } from "@/ui/states.tsx";

export const HOMES: Record<Role, string> = {
  user: "/dashboard",
  scanner: "/scanner",
  hall: "/hall",
  coadmin: "/co-admin",
  admin: "/admin",
};

export const SIGN_IN = "/login";

let leaving = false;

/**
 * Loads a whole new page: nothing read for an earlier account stays in memory, and the scanner is
 * a document of its own.
 */
export function leaveFor(path: string): void {
  leaving = true;
  location.replace(path);
}

/**
 * Sends on a visitor who does not belong here. A page lives on while the next one loads, and may
 * notice the change of account meanwhile: it must not cancel the load that is under way.
 */
export function SendTo({ path }: { path: string }): ReactNode {
  useEffect(() => {
    if (!leaving) leaveFor(path);
  }, [path]);
  return <Loading />;
}
