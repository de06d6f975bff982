import { expect, test } from "vitest";
import { faultOfTarget, isPublicAddress } from "./targets.ts";

test("only ordinary public addresses pass", () => {
  const special = [
    "127.0.0.1",
    "0.0.0.0",
    "10.1.2.3",
    "172.31.0.1",
    "192.168.1.1",
    "169.254.1.1",
    "100.64.0.1",
    "224.0.0.1",
    "255.255.255.255",
    "::",
    "::1",
    "fe80::1",
    "fd00::1",
    "::ffff:10.0.0.1",
    "::7f00:1",
    "64:ff9b::a00:1",
    "2002:a00:1::",
    "no address",
  ];
  const ordinary = ["93.184.215.14", "172.32.0.1", "2a00:1450::1", "::ffff:93.184.215.14"];
  expect([...special, ...ordinary].filter(isPublicAddress)).toEqual(ordinary);
});

test.each([
  ["https://planner.example/hook", null],
  ["http://planner.example/hook", "not_https"],
  ["https://2130706433/", "private_address"],
  ["https://0x7f.1/", "private_address"],
  ["https://[::ffff:127.0.0.1]/", "private_address"],
  ["http://crm.internal:8080/", null],
  ["http://crm.internal:9090/", "not_https"],
])("judges %s as %s", (url, fault) => {
  expect(faultOfTarget(new URL(url), ["crm.internal:8080"])).toBe(fault);
});
