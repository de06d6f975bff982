import { globSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createFeatures } from "#server/main";
import { missingFrom } from "./compare-schemas.ts";
import { RELEASES } from "./releases.ts";

// backup.test.ts opens values stored under most of these names. This covers the rest as well, and
// says which name has gone.

/** The fixed start of each string in a folder's source. */
function stringsIn(folder) {
  return globSync(`${folder}/**/*.{ts,tsx,js}`)
    .filter((path) => !path.endsWith(".test.ts"))
    .flatMap((path) => readFileSync(path, "utf8").match(/(?<=["`])[\w .:-]+(?=["`$])/g) ?? []);
}

describe.each(RELEASES)("what $name stored keeps its name:", (release) => {
  const names = release.json("stored-names.json");

  test("every job still has a worker", () => {
    const jobs = createFeatures().flatMap(({ jobs = [] }) => jobs.map(({ name }) => name));
    expect(missingFrom(jobs, names.jobs)).toEqual([]);
  });

  test("encryption labels, hash labels and settings keys are still in the server", () => {
    const stored = [...names.encryptionLabels, ...names.hashLabels, ...names.settingsKeys];
    expect(missingFrom(stringsIn("server"), stored)).toEqual([]);
  });

  test("the browser's database, storage keys and cache are still in the client", () => {
    const stored = [...names.indexedDb, ...names.localStorage, ...names.serviceWorker];
    expect(missingFrom(stringsIn("client"), stored)).toEqual([]);
  });
});
