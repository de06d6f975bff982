// Checks the source against layers.ts. dependency-cruiser would do, but cannot read TypeScript 7.
import { globSync, readFileSync } from "node:fs";
import { findViolations } from "./find-violations.ts";

const files = globSync("{server,shared,client/src}/**/*.{ts,tsx}").sort();
const violations = findViolations(
  Object.fromEntries(files.map((file) => [file, readFileSync(file, "utf8")])),
);
for (const violation of violations) console.error(violation);
console.log(`Checked the imports of ${files.length} files. Violations: ${violations.length}.`);
process.exitCode = violations.length > 0 ? 1 : 0;
