import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FIXTURES = new URL("../fixtures/", import.meta.url);

/** Each pinned release: its `name`, and the `path` or the `json` of a file in its folder. */
export const RELEASES = readdirSync(FIXTURES)
  .filter((name) => name.startsWith("release-"))
  .map((name) => {
    const path = (file) => fileURLToPath(new URL(`${name}/${file}`, FIXTURES));
    return { name, path, json: (file) => JSON.parse(readFileSync(path(file), "utf8")) };
  });
