import { and, eq, inArray, isNotNull, isNull, ne, type SQL, sql } from "drizzle-orm";
import { numbers, phoneHistories } from "../../shared/schema/numbers.ts";
import type { Context } from "../platform/context.ts";
import type { NumberRecord } from "./allowance.ts";

export function readNumbers(ctx: Context, which: SQL | undefined): Promise<NumberRecord[]> {
  return ctx.db
    .select({ number: numbers, history: phoneHistories })
    .from(numbers)
    .leftJoin(phoneHistories, eq(phoneHistories.phoneHash, numbers.phoneHash))
    .where(which)
    .orderBy(numbers.createdAt, numbers.id);
}

/** A host's numbers, or the system's, short of those that were unlinked. */
export function ownedBy(hostId: string | null): SQL {
  const owner = hostId ? eq(numbers.hostId, hostId) : isNull(numbers.hostId);
  return sql`(${owner} and ${ne(numbers.status, "unlinked")})`;
}

/** Linked, and either connected or expected back. */
export const IN_SERVICE = inArray(numbers.status, ["connecting", "connected"]);

/** The numbers that send for a host: their own, or the shared ones while they have linked none. */
export async function numbersSendingFor(ctx: Context, hostId: string): Promise<NumberRecord[]> {
  const own = await readNumbers(ctx, and(ownedBy(hostId), isNotNull(numbers.phone)));
  if (own.length > 0) return own;
  return readNumbers(ctx, and(ownedBy(null), eq(numbers.openToHosts, true), IN_SERVICE));
}
