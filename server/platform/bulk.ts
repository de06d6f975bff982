import { type Column, getTableColumns, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgTable } from "drizzle-orm/pg-core";

const NEEDS_ESCAPING = /["\\]/;

/** An array as one parameter. Plain texts are joined here, which is several times quicker than `pg`. */
function arrayOf(values: readonly unknown[]): SQLWrapper {
  const isPlain = (value: unknown): boolean =>
    typeof value === "string" && !NEEDS_ESCAPING.test(value);
  return sql.param(
    values.length > 0 && values.every(isPlain) ? `{"${values.join('","')}"}` : values,
  );
}

export function idsOf<Id>(rows: { id: Id }[]): Id[] {
  return rows.map(({ id }) => id);
}

/** `column = any(values)` as one parameter, so the list may be of any length. */
export function isAnyOf(column: Column, values: readonly string[]): SQL {
  return sql`${column} = any(${arrayOf(values)})`;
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
  const lists: { name: SQLWrapper; values: SQL }[] = [];
  const selected = columns.map(([key, column]) => {
    const type = sql.raw(column.getSQLType());
    const encode = (value: unknown): unknown =>
      value == null ? null : column.mapToDriverValue(value);
    const first = given[0]?.[key];
    // What all rows share is sent once. One list is always needed, to make the rows.
    if (lists.length > 0 && given.every((row) => row[key] === first)) {
      return sql`${sql.param(encode(first))}::${type}`;
    }
    const name = sql.identifier(key);
    lists.push({ name, values: sql`${arrayOf(given.map((row) => encode(row[key])))}::${type}[]` });
    return name;
  });

  const joined = (parts: SQLWrapper[]): SQL => sql.join(parts, sql`, `);
  const names = columns.map(([key]) => sql.identifier(toSnakeCase(key)));
  return sql`insert into ${table} (${joined(names)}) select ${joined(selected)}
    from unnest(${joined(lists.map(({ values }) => values))}) given (${joined(lists.map(({ name }) => name))})`;
}
