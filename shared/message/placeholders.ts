/** What a host may write in braces, and what the screen calls each. */
export const PLACEHOLDERS = {
  name: "اسم المدعو",
  sender: "الداعي",
  occasion: "المناسبة",
  date: "التاريخ",
  time: "الوقت",
  venue: "المكان",
  link: "رابط الدعوة",
} as const;

type Placeholder = keyof typeof PLACEHOLDERS;
export type PlaceholderValues = Record<Placeholder, string>;

function isPlaceholder(name: string): name is Placeholder {
  return Object.hasOwn(PLACEHOLDERS, name);
}

/** Whatever would reach a guest with a brace still in it, a half-typed placeholder included. */
export function unknownPlaceholders(text: string): string[] {
  const braced = text.match(/\{[^{}]*\}|\{[^\s{}]*|\}/g) ?? [];
  const isKnown = (written: string): boolean =>
    written.endsWith("}") && isPlaceholder(written.slice(1, -1));
  return [...new Set(braced.filter((written) => !isKnown(written)))];
}

/** Replaces in one pass, so that a guest named "{link}" keeps that name. */
export function fillPlaceholders(text: string, values: PlaceholderValues): string {
  return text.replace(/\{(\w+)\}/g, (written, name: string) =>
    isPlaceholder(name) ? values[name] : written,
  );
}
