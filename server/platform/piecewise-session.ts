import * as drizzle from "drizzle-orm";
import { NodePgSession } from "drizzle-orm/node-postgres";
import type { PgPreparedQuery, PreparedQueryConfig } from "drizzle-orm/pg-core";
import { mapInPieces, PIECE_SIZE } from "./pieces.ts";

type Schema = Record<string, never>;

/** Drizzle exports this, but leaves it out of its types. */
const mapResultRow: (fields: unknown, row: unknown[], requiredJoins: unknown) => unknown =
  Reflect.get(drizzle, "mapResultRow");

/**
 * Turns the rows of every long result into objects in pieces. Drizzle's own session does them all at
 * once, which for 50,000 guests stops the process for up to a second.
 */
export class PiecewiseSession extends NodePgSession<Schema, Schema> {
  override prepareQuery<Config extends PreparedQueryConfig>(
    ...args: Parameters<NodePgSession<Schema, Schema>["prepareQuery"]>
  ): PgPreparedQuery<Config> {
    const [query, fields, name, inArrayMode, ownMapper, ...rest] = args;
    if (ownMapper || !fields) return super.prepareQuery(...args);

    const mapRow = (row: unknown[]): unknown =>
      mapResultRow(fields, row, Reflect.get(statement, "joinsNotNullableMap"));
    const mapRows = (rows: unknown[][]): unknown =>
      rows.length > PIECE_SIZE ? mapInPieces(rows, mapRow) : rows.map(mapRow);
    const statement = super.prepareQuery<Config>(
      query,
      fields,
      name,
      inArrayMode,
      mapRows,
      ...rest,
    );
    return statement;
  }
}
