/** The most characters in each of a guest's details. */
export const GUEST_TEXT_LIMITS = { name: 120, title: 40, group: 60, table: 20, note: 300 } as const;

export const IMPORT_LIMITS = { megabytes: 20, unzippedMegabytes: 100, rows: 50_000 } as const;
export const MEGABYTE = 2 ** 20;
