import type { Markup } from "./markup.ts";

function icon(path: string): Markup {
  return {
    html: `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`,
  };
}

export const ICONS = {
  calendar: icon(
    "M6 5h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2ZM4 10h16M8 3v4m8-4v4",
  ),
  pin: icon(
    "M12 22c-4.5-4.2-7.5-8-7.5-12a7.5 7.5 0 0 1 15 0c0 4-3 7.8-7.5 12Zm0-9.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5Z",
  ),
  people: icon(
    "M9 11a3.5 3.5 0 1 0 0-7 3.5 3.5 0 0 0 0 7Zm-6 9a6 6 0 0 1 12 0m1-15.5a3.5 3.5 0 0 1 0 6M18 15a6 6 0 0 1 3 5",
  ),
  clock: icon("M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18Zm0-14v5l3.5 2"),
  info: icon("M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18Zm0-10v5m0-8.5v.5"),
  phone: icon("M9 3h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2Zm2 14.5h2"),
  check: icon("m5 12.5 4.5 4.5L19 7.5"),
  heart: icon(
    "M12 20.5C6 16.5 3 13 3 9.3a4.8 4.8 0 0 1 9-2.3 4.8 4.8 0 0 1 9 2.3c0 3.7-3 7.2-9 11.2Z",
  ),
  save: icon("M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 20h14"),
  down: icon("m6 9 6 6 6-6"),
};
