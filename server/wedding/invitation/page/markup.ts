import { escapeMarkup } from "#server/platform/html";

/** HTML that needs no escaping. */
export interface Markup {
  html: string;
}

type Part = Markup | Part[] | string | number | false | null | undefined;

/** A template in which every string is escaped, and what is false or absent is left out. */
export function html(pieces: TemplateStringsArray, ...parts: Part[]): Markup {
  let text = pieces[0] ?? "";
  for (let index = 0; index < parts.length; index++)
    text += textOf(parts[index]) + pieces[index + 1];
  return { html: text };
}

function textOf(part: Part): string {
  if (typeof part === "string") return escapeMarkup(part);
  if (typeof part === "number") return String(part);
  if (Array.isArray(part)) return part.map(textOf).join("");
  return part ? part.html : "";
}
