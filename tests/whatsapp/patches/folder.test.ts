import { globSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ADAPTER = new URL("./", import.meta.resolve("#server/messaging/channels/baileys/socket"));
const filesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith(".ts"));

test("every patch has a test file of its own", () => {
  const expected = filesIn(new URL("patches/", ADAPTER)).map((name) =>
    name.replace(".ts", ".test.ts"),
  );
  expect(filesIn(new URL("./", import.meta.url))).toEqual([...expected, "folder.test.ts"].sort());
});

test("the rest of the adapter does not reach into Baileys", () => {
  const reach = /baileys\/lib\/|"CB:|\.ws\.(?!isOpen)|userDevicesCache|messageRetryManager/;
  const reaching = globSync("**/*.ts", { cwd: ADAPTER, exclude: ["patches"] }).filter((name) =>
    reach.test(readFileSync(new URL(name, ADAPTER), "utf8")),
  );
  expect(reaching).toEqual([]);
});
