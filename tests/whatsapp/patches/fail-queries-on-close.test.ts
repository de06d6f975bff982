import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { failQueriesOnClose } from "#server/messaging/channels/baileys/patches/fail-queries-on-close";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();

async function queryAfterClosing(patch) {
  const { socket, account, roundTrip } = await linked({ patch });
  account.ignored.add("w:p");
  const query = roundTrip().catch(() => "failed");
  await socket.end(undefined);
  return Promise.race([query, setImmediate("waiting")]);
}

test("Baileys still leaves a query waiting on a closed socket", async () => {
  expect(await queryAfterClosing()).toBe("waiting");
});

test("patched, the query fails", async () => {
  expect(await queryAfterClosing(failQueriesOnClose)).toBe("failed");
});
