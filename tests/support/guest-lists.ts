import { utils, write } from "@e965/xlsx";
import { readGuests } from "#server/wedding/guests/reader/read-guests";
import { readTables } from "#server/wedding/guests/reader/read-tables";

export const NORA = "نورة السالم +966550000101";
export const FAHD = "فهد العلي +966550000102";

export async function read(source, region = "SA") {
  const { guests, problems } = await readFully(source, region);
  return { guests, problems };
}

export async function readFully(source, region = "SA") {
  return readGuests(await readTables(Buffer.from(source), region), region);
}

/** One line for each guest, with its title, [group], {note} and !warnings, then each problem. */
export async function report(source, region) {
  const { guests, origins, problems } = await readFully(source, region);
  return [
    ...guests.map(({ title, name, phone, seats = 1, group, note }, at) =>
      [
        title && `${title} /`,
        name,
        phone,
        seats,
        group && `[${group}]`,
        note && `{${note}}`,
        ...origins[at].warnings.map(({ code }) => `!${code}`),
      ]
        .filter(Boolean)
        .join(" "),
    ),
    ...problems.map(({ row, code }) => `${row} ${code}`),
  ];
}

/** One line for each guest, then one for each problem. */
export async function summary(source, region) {
  const { guests, problems } = await read(source, region);
  return [
    ...guests.map(({ name, phone, seats = 1, group }) =>
      [name, phone, seats, group].filter(Boolean).join(" "),
    ),
    ...problems.map(({ row, code }) => `${row} ${code}`),
  ];
}

export function workbook(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, Array.isArray(rows) ? utils.aoa_to_sheet(rows) : rows, name);
  }
  return write(book, { type: "buffer", bookType });
}

export function encode(text, codePage) {
  const letters = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, at) => at));
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}
