import type { Role } from "@shared/domain.ts";

export const HOMES: Record<Role, string> = {
  user: "/dashboard",
  scanner: "/scanner",
  hall: "/hall",
  coadmin: "/co-admin",
  admin: "/admin",
};
