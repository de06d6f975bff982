import { readFileSync } from "node:fs";
import { extname, join } from "node:path";

const isBuilt = extname(import.meta.url) === ".js";
const root = join(import.meta.dirname, isBuilt ? "../../.." : "../..");

/** A path inside the package, whether it runs from source or from `dist`. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version;
}

/** Locates a module to run in a thread or a process: `.ts` in source, `.js` once built. */
export function moduleUrl(pathWithoutExtension: string, from: string): URL {
  return new URL(pathWithoutExtension + extname(from), from);
}
