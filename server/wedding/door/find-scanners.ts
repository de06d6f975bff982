import { eq, type SQL } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accounts } from "#shared/schema/accounts";
import { scanners } from "#shared/schema/door";

export interface Scanner {
  id: string;
  name: string;
  groups: string[];
  sectionId: string | null;
  lastSeenAt: Date | null;
}

/** Oldest first. */
export function findScanners(ctx: Context, which: SQL): Promise<Scanner[]> {
  const { id, groups, sectionId, lastSeenAt } = scanners;
  return ctx.db
    .select({ id, name: accounts.name, groups, sectionId, lastSeenAt })
    .from(scanners)
    .innerJoin(accounts, eq(accounts.id, scanners.id))
    .where(which)
    .orderBy(accounts.createdAt, accounts.id);
}
