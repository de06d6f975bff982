import DataLoader from "dataloader";
import { type Column, type GetColumnData, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import { boolean, PgDialect, type PgTable, pgTable } from "drizzle-orm/pg-core";
import type { TypedQueryBuilder } from "drizzle-orm/query-builders/query-builder";
import { type Database, prepared } from "../database.ts";
import { rowReader } from "./read-row.ts";

/** Each argument of a statement, with a column that has its type. */
export type Types = Record<string, Column>;
export type Arguments<Of extends Types> = { [Name in keyof Of]?: GetColumnData<Of[Name]> | null };
export type Batched<Of extends Types, Row> = (db: Database, args: Arguments<Of>) => Promise<Row[]>;

/** The calls that run together, as a table with one row for each. */
export interface Calls<Of extends Types> {
  table: SQL;
  number: SQL<string>;
  args: Record<keyof Of, SQL>;
}

/** The type of an argument that is no column's. */
export const { BOOLEAN } = pgTable("types", { BOOLEAN: boolean() });

interface Statement {
  /** Each row that it gives starts with the number of its call. */
  text: SQLWrapper;
  /** The Drizzle selection that makes up the rest of the row. */
  fields?: object;
}

const COMMA = sql`, `;
const dialect = new PgDialect({ casing: "snake_case" });

/**
 * For the hottest paths: the calls made on a connection in one turn of the event loop run as one
 * prepared statement, since starting a statement costs far more than one more row in it. The
 * statement is sent when the turn ends, so await it before sending an unbatched one that must
 * follow it. Batched statements keep their order.
 */
export function batched<Of extends Types, Row = object>(
  name: string,
  types: Of,
  build: (db: Database, calls: Calls<Of>) => Statement,
): Batched<Of, Row> {
  const loaderOn = prepared((db) => {
    const { text, fields = {} } = build(db, callsOf(types));
    const query = dialect.sqlToQuery(text.getSQL());
    const statement = db._.session.prepareQuery(query, undefined, name, true, (rows) => rows);
    const read = rowReader<Row>(fields, 1);
    async function run(calls: readonly Arguments<Of>[]): Promise<Row[][]> {
      const rows = (await statement.execute(arraysOf(types, calls))) as unknown[][];
      const results = calls.map((): Row[] => []);
      for (const row of rows) results[Number(row[0]) - 1]?.push(read(row));
      return results;
    }
    return new DataLoader(run, { cache: false });
  });
  return (db, args) => loaderOn(db).load(args);
}

/** `batched` for a select that is written for one call. */
export function batchedSelect<Of extends Types, Fields extends object, Row>(
  name: string,
  types: Of,
  build: (db: Database, args: Calls<Of>["args"]) => TypedQueryBuilder<Fields, Row[]>,
): Batched<Of, Row> {
  return batched(name, types, (db, { table, number, args }) => {
    const select = build(db, args);
    // `offset 0` keeps the plan of a single call: a look-up by index, however many calls there are.
    const text = sql`select ${number}, found.* from ${table},
      lateral (select * from (${select.getSQL()}) one offset 0) found`;
    return { text, fields: select._.selectedFields };
  });
}

/** Inserts a row for each call, in their order. `values` are by the keys of the table's columns. */
export function insertForCalls(
  table: PgTable,
  calls: Pick<Calls<Types>, "table" | "number">,
  values: Record<string, SQL>,
): SQL {
  const names = Object.keys(values).map((key) => sql.identifier(toSnakeCase(key)));
  return sql`insert into ${table} (${sql.join(names, COMMA)})
    select ${sql.join(Object.values(values), COMMA)} from ${calls.table} order by ${calls.number}`;
}

/** An argument of the call in hand, for SQL that is written apart from its statement. */
export function argumentOf(name: string): SQL {
  return sql`calls.${columnOf(name)}`;
}

/** The prefix keeps an argument from being taken for the column of the same name. */
function columnOf(name: string): SQLWrapper {
  return sql.identifier(`call_${name}`);
}

function callsOf<Of extends Types>(types: Of): Calls<Of> {
  const names = Object.keys(types);
  // The subquery hides each array's length, or PostgreSQL would plan the statement for every batch.
  const arrays = Object.entries(types).map(
    ([name, column]) => sql`(select ${sql.placeholder(name)}::${sql.raw(column.getSQLType())}[])`,
  );
  return {
    table: sql`unnest(${sql.join(arrays, COMMA)})
      with ordinality as calls(${sql.join(names.map(columnOf), COMMA)}, call_number)`,
    number: sql`calls.call_number`,
    args: Object.fromEntries(names.map((name) => [name, argumentOf(name)])) as Calls<Of>["args"],
  };
}

function arraysOf<Of extends Types>(
  types: Of,
  calls: readonly Arguments<Of>[],
): Record<string, unknown[]> {
  const arrays = Object.entries(types).map(([name, column]) => [
    name,
    calls.map(({ [name]: value }) => (value == null ? null : column.mapToDriverValue(value))),
  ]);
  return Object.fromEntries(arrays);
}
