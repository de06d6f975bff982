import { and, desc, eq, getTableColumns, gte, inArray, like, lt, or, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { accountMatches } from "#server/accounts/management/search-hosts";
import type { Context } from "#server/platform/context";
import { containing } from "#server/platform/database";
import type { Reply } from "#server/platform/http/binding";
import { DAY, DEFAULT_ZONE, instantOf, later } from "#shared/basics/dates";
import type { AuditFilter, listAudit as route } from "#shared/routes/admin/security";
import { id, type List, wholeList } from "#shared/routes/fields";
import { accounts } from "#shared/schema/accounts";
import { auditLog } from "#shared/schema/audit";

const actors = alias(accounts, "actors");
const subjects = alias(accounts, "subjects");

function startOf(date: string): Date {
  return instantOf({ date, time: "00:00" }, DEFAULT_ZONE);
}

/** An id finds the entries of an account that has since been erased. */
function mentions(ctx: Context, text: string): SQL | undefined {
  const ids = id.safeParse(text).success
    ? [text]
    : ctx.db.select({ id: accounts.id }).from(accounts).where(accountMatches(text));
  return or(
    inArray(auditLog.actorId, ids),
    inArray(auditLog.subjectId, ids),
    like(auditLog.address, containing(text)),
  );
}

export async function listAudit(
  ctx: Context,
  { q, action, from, to, limit, offset }: AuditFilter,
): Promise<Reply<typeof route>> {
  const which = and(
    q ? mentions(ctx, q) : undefined,
    action ? eq(auditLog.action, action) : undefined,
    from ? gte(auditLog.createdAt, startOf(from)) : undefined,
    to ? lt(auditLog.createdAt, later(startOf(to), DAY)) : undefined,
  );
  const items = await ctx.db
    .select({ ...getTableColumns(auditLog), actorName: actors.name, subjectName: subjects.name })
    .from(auditLog)
    .leftJoin(actors, eq(actors.id, auditLog.actorId))
    .leftJoin(subjects, eq(subjects.id, auditLog.subjectId))
    .where(which)
    .orderBy(desc(auditLog.id))
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(auditLog, which) };
}

export async function listAuditActions(ctx: Context): Promise<List<string>> {
  const rows = await ctx.db
    .selectDistinct({ action: auditLog.action })
    .from(auditLog)
    .orderBy(auditLog.action);
  return wholeList(rows.map((row) => row.action));
}
