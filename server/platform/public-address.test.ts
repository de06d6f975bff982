import { expect, test } from "vitest";
import { readConfig } from "./config.ts";
import { areLinksUnreachable } from "./public-address.ts";

const at = (host) => readConfig({ PUBLIC_URL: `http://${host}` });

test.each([
  "localhost:5000",
  "127.0.0.1",
  "0.0.0.0:5000",
  "10.1.2.3",
  "172.31.0.1",
  "192.168.1.20",
  "100.64.0.1",
  "[::1]:5000",
  "[fd12:3456::1]",
  "invatna:5000",
  "office-pc.local",
])("no guest can open a link to %s", (host) => {
  expect(areLinksUnreachable(at(host))).toBe(true);
});

test.each([
  "invite.example.com",
  "10.example.com",
  "local.example.sa",
  "172.32.0.1",
  "[2001:db8::1]",
])("%s is a public address", (host) => {
  expect(areLinksUnreachable(at(host))).toBe(false);
});

test("the demo's guests can open its links", () => {
  expect(areLinksUnreachable({ ...at("localhost"), demo: true })).toBe(false);
});
