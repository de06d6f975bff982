import type { Region } from "#shared/basics/phones";
import type { GuestDetails } from "#shared/routes/guests/guests";
import {
  GUESTS_A_PAGE,
  type ImportChoices,
  type ImportPreview,
  PROBLEMS_A_PAGE,
  type PreviewGuest,
  type RowFix,
} from "#shared/routes/guests/imports";
import { type OfferedSections, withSectionColumn } from "../reader/find-section.ts";
import { type Reading, readGuests } from "../reader/read-guests.ts";
import type { Layout, Row, Table } from "../reader/table.ts";

const LAYOUT_GUESTS_SHOWN = 3;
const SKIPPED_SHOWN = 100;

/** The guests of a list as the host has laid it out, remapped and fixed it, and what to show of them. */
export function buildPreview(
  detected: Table[],
  region: Region,
  listed: ReadonlySet<string>,
  choices: Partial<ImportChoices> = {},
  sections: OfferedSections["all"] = [],
): { guests: GuestDetails[]; preview: Omit<ImportPreview, "id"> } {
  const tables = detected.map((table, index) => {
    const layout = table.layouts?.[choices.layouts?.[index] ?? -1];
    const { columns, ...laidOut } = layout ? inLayout(table, layout) : table;
    const fields = choices.columns?.[index] ?? [];
    return {
      ...laidOut,
      columns: (sections.length > 0 ? withSectionColumn(columns) : columns).map(
        ({ heading, field }, at) => ({ heading, field: fields[at] ?? field }),
      ),
    };
  });
  const otherwise = sections.find(({ id }) => id === choices.sectionId)?.id;
  const fixes = choices.keepWithoutPhone
    ? withPhonelessKept(tables, region, choices.fixes)
    : choices.fixes;
  const reading = readGuests(tables, region, fixes, listed, { all: sections, otherwise });
  const { guests, origins, problems } = reading;
  const everyone = [...guests.keys()];
  const doubtful = everyone.filter((at) => origins[at]?.warnings.length);
  const skipped = tables.flatMap((table) => table.skipped ?? []);
  return {
    guests,
    preview: {
      tables: tables.map((table, index) => ({
        ...describeTable(table),
        layouts: describeLayouts(detected[index] ?? table, region),
      })),
      ready: guests.length,
      sections: sections.map((section) => ({
        ...section,
        guests: guests.filter(({ sectionId }) => sectionId === section.id).length,
      })),
      alreadyListed: guests.filter(
        ({ phone, sharesPhone }) => phone && !sharesPhone && listed.has(phone),
      ).length,
      seats: guests.reduce((total, { seats = 1 }) => total + seats, 0),
      guests: shown(reading, page(everyone, GUESTS_A_PAGE, choices.guestOffset)),
      doubtfulCount: doubtful.length,
      doubtful: shown(reading, page(doubtful, PROBLEMS_A_PAGE, choices.doubtfulOffset)),
      skippedCount: skipped.length,
      skipped: page(skipped, SKIPPED_SHOWN),
      problemCount: problems.length,
      missingPhoneCount: problems.filter(({ code }) => code === "missing_phone").length,
      problems: page(problems, PROBLEMS_A_PAGE, choices.problemOffset),
    },
  };
}

function withPhonelessKept(tables: Table[], region: Region, fixes: RowFix[] = []): RowFix[] {
  const byKey = new Map(fixes.map((fix) => [fix.key, fix]));
  for (const { key, code } of readGuests(tables, region, fixes).problems) {
    if (code === "missing_phone") byKey.set(key, { ...byKey.get(key), key, withoutPhone: true });
  }
  return [...byKey.values()];
}

function page<Item>(items: Item[], size: number, offset = 0): Item[] {
  return items.slice(offset, offset + size);
}

/** Once the host has chosen a layout, it is no longer in doubt. */
function inLayout(table: Table, { columns = table.columns, rows = table.rows }: Layout): Table {
  const settle = (row: Row): Row => ({
    ...row,
    doubts: row.doubts?.filter(({ code }) => code !== "unsure_layout"),
  });
  return { ...table, columns, rows: rows.map(settle) };
}

function shown({ guests, origins }: Reading, places: number[]): PreviewGuest[] {
  return places.flatMap((at) => {
    const [guest, origin] = [guests[at], origins[at]];
    if (!guest || !origin) return [];
    const { name, phone, title = "", seats = 1, group = "", note = "", sectionId = null } = guest;
    const { label = "", sharesPhone = false } = guest;
    const { key, sheet, row, warnings } = origin;
    return {
      key,
      sheet,
      row,
      name,
      label,
      sharesPhone,
      title,
      phone,
      seats,
      sectionId,
      group,
      note,
      warnings,
    };
  });
}

function describeTable({
  name,
  columns,
  rows,
}: Table): Omit<ImportPreview["tables"][number], "layouts"> {
  const sampleAt = (at: number): string => rows.find(({ cells }) => cells[at])?.cells[at] ?? "";
  return {
    name,
    rows: rows.length,
    columns: columns.map((column, at) => ({ ...column, sample: sampleAt(at).slice(0, 60) })),
  };
}

/** Each layout with the first guests that depend on it. */
function describeLayouts(table: Table, region: Region): ImportPreview["tables"][number]["layouts"] {
  return (table.layouts ?? []).map(({ label, columns = table.columns, rows = table.rows }) => {
    const unsure = rows.filter(({ doubts }) =>
      doubts?.some(({ code }) => code === "unsure_layout"),
    );
    const reading = readGuests([{ ...table, columns, rows: page(unsure, GUESTS_A_PAGE) }], region);
    return { label, guests: shown(reading, page([...reading.guests.keys()], LAYOUT_GUESTS_SHOWN)) };
  });
}
