import { type Column, getTableColumns, type SQL, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgTable } from "drizzle-orm/pg-core";

/** `column = any(values)` as one parameter, so the list may be of any length. */
export function isAnyOf(column: Column, values: readonly string[]): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}

/**
 * An INSERT of any number of rows with one array parameter per column, far quicker to build and
 * to parse than VALUES. The first row names the columns. Append ON CONFLICT or RETURNING to it.
 */
export function insertMany<Table extends PgTable>(
  table: Table,
  rows: Table["$inferInsert"][],
): SQL {
  const given = rows as Record<string, unknown>[];
  const columns = Object.entries(getTableColumns(table)).filter(([key]) => key in (given[0] ?? {}));
  const names = columns.map(([key]) => sql.identifier(toSnakeCase(key)));
  const arrays = columns.map(([key, column]) => {
    const values = given.map((row) =>
      row[key] == null ? null : column.mapToDriverValue(row[key]),
    );
    return sql`${sql.param(values)}::${sql.raw(column.getSQLType())}[]`;
  });
  const comma = sql`, `;
  return sql`insert into ${table} (${sql.join(names, comma)}) select * from unnest(${sql.join(arrays, comma)})`;
}
