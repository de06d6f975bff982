import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { REMEDY_BY_CODE } from "./api/remedies.ts";

/** The source files that match, as one text without its comments. */
function sourceOf(pattern: string): string {
  return globSync(pattern)
    .filter((path) => !path.includes(".test."))
    .map((path) => readFileSync(path, "utf8"))
    .join("\n")
    .replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/gm, "");
}

const client = sourceOf("client/src/**/*.{ts,tsx}");
const server = sourceOf("{server,shared}/**/*.ts");

/** Quoted words after "press", "choose", "in", "from", "through", "page" or "tab". */
const NAMED_CONTROL = /(?<=\s|")(?:اضغط|اضغطوا|اختر|يختار|في|من|عبر|صفحة|تبويب)\s+«([^»{]+)»/g;

/** They are in WooCommerce and Google Maps. */
const OF_OTHER_APPS = ["تحديث", "مشاركة"];

test("every control that a text names is on some screen in those very words", () => {
  const named = [...(client + server).matchAll(NAMED_CONTROL)].map(([, words = ""]) =>
    words.replace(/\s+/g, " "),
  );
  const labels = new Set(client.split(/["`<>\n]/).map((piece) => piece.trim()));
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter((words) => !labels.has(words) && !OF_OTHER_APPS.includes(words))).toEqual([]);
});

test("every refusal that has a remedy is one that the server gives", () => {
  expect(Object.keys(REMEDY_BY_CODE).filter((code) => !server.includes(`"${code}"`))).toEqual([]);
});
