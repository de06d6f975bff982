import { expect, test } from "vitest";
import { createSecrets } from "./secrets.ts";

test("opens a sealed value only with its key and for its purpose", () => {
  const secrets = createSecrets("the first long key");
  const sealed = secrets.seal("totp", "سر");
  expect(secrets.open("totp", sealed)).toBe("سر");
  expect(secrets.seal("totp", "سر")).not.toBe(sealed);
  expect(() => secrets.open("outbox", sealed)).toThrow();
  expect(() => createSecrets("the second long key").open("totp", sealed)).toThrow();
});
