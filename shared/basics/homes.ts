import type { Role } from "./domain.ts";

/** Where each role lands after signing in. */
export const HOMES: Record<Role, string> = {
  user: "/dashboard",
  scanner: "/scanner",
  hall: "/hall",
  coadmin: "/co-admin",
  admin: "/admin",
};
