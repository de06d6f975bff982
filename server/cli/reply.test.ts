import { expect, test } from "vitest";
import { invatna } from "../../tests/support/cli.ts";

test("`invatna reply` reads a text with no server, even one that looks like an option", async () => {
  const [counted, dashed, missing] = await Promise.all([
    invatna(["reply", "جايين ٣", "--json"]),
    invatna(["reply", "--json", "-2"]),
    invatna(["reply"]),
  ]);
  expect(JSON.parse(counted.stdout)).toEqual({ intent: "accept", seats: 3 });
  expect(JSON.parse(dashed.stdout)).toEqual({ intent: "decline" });
  expect(missing.code).toBe(1);
});
