import { expect, test } from "vitest";
import { readConfig } from "./config.ts";
import { networkOf } from "./http/address.ts";

test.each([
  [{ PORT: "eighty" }, "PORT must be a whole number from 0 to 65535."],
  [{ ROLE: "both" }, "ROLE must be web, worker or all."],
  [
    { PUBLIC_URL: "invite.example.com" },
    "PUBLIC_URL must be a URL such as https://invite.example.com.",
  ],
  [{ PUBLIC_URL: "https://example.com/invite" }, "PUBLIC_URL must have no path."],
  [{ ENCRYPTION_KEY: "short" }, "ENCRYPTION_KEY must be at least 16 characters long."],
])("names the setting that is wrong in %j", (env, message) => {
  expect(() => readConfig(env)).toThrow(message);
});

test("takes an empty setting as unset and never trusts every proxy", () => {
  expect(readConfig({ PORT: "", TRUST_PROXY: "true" })).toMatchObject({
    PUBLIC_URL: "http://localhost:5000",
    TRUST_PROXY: 1,
  });
});

test("counts IPv6 by its /64 and mapped IPv4 as IPv4", () => {
  expect(["2001:db8:1:2:aaaa::1", "::ffff:203.0.113.9", "not:an:address"].map(networkOf)).toEqual([
    "2001:db8:1:2::/64",
    "203.0.113.9",
    "unknown",
  ]);
});
