import {
  and,
  eq,
  inArray,
  isNotNull,
  isNull,
  ne,
  type Placeholder,
  type SQL,
  sql,
} from "drizzle-orm";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { type Database, prepared } from "#server/platform/database";
import { sharedRead } from "#server/platform/shared-read";
import { numbers, phoneHistories } from "#shared/schema/numbers";
import type { NumberRecord } from "./number-capacity.ts";

function selectNumbers(db: Database, which: SQL | undefined) {
  return db
    .select({ number: numbers, history: phoneHistories })
    .from(numbers)
    .leftJoin(phoneHistories, eq(phoneHistories.phoneHash, numbers.phoneHash))
    .where(which)
    .orderBy(numbers.createdAt, numbers.id);
}

const byId = batchedSelect("number_record", { id: numbers.id }, (db, { id }) =>
  selectNumbers(db, eq(numbers.id, id)),
);

export function readNumbers(ctx: Context, which: SQL | undefined): Promise<NumberRecord[]> {
  return selectNumbers(ctx.db, which);
}

export async function readNumber(ctx: Context, id: string): Promise<NumberRecord | undefined> {
  return (await sharedRead(ctx, (db) => byId(db, { id })))[0];
}

/** A host's numbers, or the system's, except those that were unlinked. */
export function ownedBy(hostId: string | Placeholder | null): SQL {
  const owner = hostId ? eq(numbers.hostId, hostId) : isNull(numbers.hostId);
  return sql`(${owner} and ${ne(numbers.status, "unlinked")})`;
}

const linkedByHost = prepared((db) => {
  const linked = and(ownedBy(sql.placeholder("hostId")), isNotNull(numbers.phone));
  return selectNumbers(db, linked).prepare("own_numbers");
});

const openToHosts = prepared((db) =>
  selectNumbers(db, and(ownedBy(null), sql`${numbers.openToHosts}`)).prepare("shared_numbers"),
);

/** The numbers that a host has linked. */
export function readOwnNumbers(ctx: Context, hostId: string): Promise<NumberRecord[]> {
  return linkedByHost(ctx.db).execute({ hostId });
}

/** The system's numbers that hosts may send through, whether or not they work. */
export function readSharedNumbers(ctx: Context): Promise<NumberRecord[]> {
  return openToHosts(ctx.db).execute();
}

/** Linked, and either connected or expected back. */
export const IN_SERVICE = inArray(numbers.status, ["connecting", "connected"]);

/** The numbers that send for a host: their own, or the shared ones while they have linked none. */
export async function numbersSendingFor(ctx: Context, hostId: string): Promise<NumberRecord[]> {
  const own = await readOwnNumbers(ctx, hostId);
  if (own.length > 0) return own;
  return readNumbers(ctx, and(ownedBy(null), eq(numbers.openToHosts, true), IN_SERVICE));
}
