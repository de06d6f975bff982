import { expect, test } from "vitest";
import { findViolations } from "../../script/layers/find-violations.ts";

const importing = (specifier) => `import { a } from "${specifier}";`;

test.for([
  ["server/ledger/quota/a.ts", "../../wedding/events/b.ts", "higher layer"],
  ["server/demo/a.ts", "../main.ts", "higher layer"],
  ["server/stray/a.ts", "zod", "server/stray is in no layer"],
  ["server/platform/a.ts", "../../client/src/b.ts", "built client"],
  ["shared/a.ts", "../server/platform/b.ts", "no other layer"],
  ["shared/a.ts", "@/ui/b.ts", "no other layer"],
  ["shared/a.ts", "node:fs", "no other layer"],
  ["client/src/ui/a.tsx", "../../../server/platform/b.ts", "never server or database"],
  ["client/src/ui/a.tsx", "@shared/schema/guests.ts", "never server or database"],
  ["client/src/ui/a.tsx", "drizzle-orm/pg-core", "never server or database"],
  ["client/src/ui/a.tsx", "@/features/door/b.tsx", "know no feature"],
  ["client/src/api/a.ts", "../features/door/b.tsx", "know no feature"],
  ["client/src/features/door/a.tsx", "@/app/b.tsx", "app puts the screens together"],
  ["server/messaging/channels/sms/a.ts", "../../../../shared/schema/guests.ts", "no guest"],
  ["server/messaging/manager/a.ts", "../../../shared/schema/events.ts", "no guest or event"],
  ["server/cli/a.ts", "../../tests/support/b.ts", "not shipped"],
])("%s may not import %s", ([file, specifier, why]) => {
  expect(findViolations({ [file]: importing(specifier) })).toEqual([expect.stringContaining(why)]);
});

test.for([
  'import type { A } from "node:fs";',
  'import "node:fs";',
  'export { a } from "node:fs";',
  'export * from "node:fs";',
  'const load = () => import("node:fs");',
  'type A = import("node:fs").Stats;',
])("%s counts as an import", (code) => {
  expect(findViolations({ "shared/a.ts": code })).toHaveLength(1);
});

test.for(["server/wedding/guests", "shared", "client/src/features"])(
  "finds a circle of three folders in %s, though no file is in one",
  (parent) => {
    const [circle, ...others] = findViolations({
      [`${parent}/a/one.ts`]: importing("../b/deep/two.ts"),
      [`${parent}/b/three.ts`]: importing("../c/four.ts"),
      [`${parent}/c/five.ts`]: importing("../a/six.ts"),
    });
    expect(circle).toContain(`circle: ${parent}/a → ${parent}/b → ${parent}/c → ${parent}/a`);
    expect(circle).toContain(`${parent}/c/five.ts imports ${parent}/a/six.ts`);
    expect(others).toEqual([]);
  },
);

test("allows imports downwards, between a folder and its sub-folder, and any in a test", () => {
  const sources = {
    "server/main.ts": importing("./wedding/guests/feature.ts"),
    "server/wedding/guests/feature.ts": importing("./import/read.ts"),
    "server/wedding/guests/import/read.ts": importing("../add-guest.ts"),
    "server/wedding/guests/add-guest.ts": importing("../../ledger/quota/charge.ts"),
    "server/ledger/quota/charge.test.ts": importing("../../wedding/guests/add-guest.ts"),
    "shared/a.ts": `// ${importing("node:fs")}`,
  };
  expect(findViolations(sources)).toEqual([]);
});

test("names a file that it cannot parse", () => {
  expect(() => findViolations({ "shared/a.ts": "import {" })).toThrow("shared/a.ts");
});
