import { Column, type DriverValueDecoder, getTableColumns, is, SQL, Table } from "drizzle-orm";

type Read = (values: unknown[]) => unknown;

/**
 * Gives the function that turns one row of a Drizzle selection into its object. `first` is where the
 * selection starts in the row. Drizzle works this out again for every value of every row.
 */
export function rowReader<Row>(selection: object, first: number): (values: unknown[]) => Row {
  let next = first;

  function valueReader(decoder: DriverValueDecoder<unknown, unknown>): Read {
    const at = next++;
    return (values) => (values[at] === null ? null : decoder.mapFromDriverValue(values[at]));
  }

  function readerOf(field: object): Read {
    if (is(field, Column)) return valueReader(field);
    // The types hide `decoder`, which is what `mapWith` sets.
    if (is(field, SQL)) return valueReader(Reflect.get(field, "decoder"));
    const group = is(field, Table) ? getTableColumns(field) : field;
    // A left join that found no row gives null even for a column that is never null.
    const witness = next + Object.values(group).findIndex(isRequiredColumn);
    const mayBeMissing = witness >= next;
    const read = groupReader(group);
    return (values) => (mayBeMissing && values[witness] === null ? null : read(values));
  }

  function groupReader(group: object): Read {
    const readers = Object.entries(group).map(([key, field]) => ({ key, read: readerOf(field) }));
    // Copying an object that has every key is much quicker than adding them one by one.
    const blank: Record<string, unknown> = {
      ...Object.fromEntries(readers.map(({ key }) => [key, null])),
    };
    return (values) => {
      const row = { ...blank };
      for (const { key, read } of readers) row[key] = read(values);
      return row;
    };
  }

  return groupReader(selection) as (values: unknown[]) => Row;
}

function isRequiredColumn(field: unknown): boolean {
  return is(field, Column) && field.notNull;
}
