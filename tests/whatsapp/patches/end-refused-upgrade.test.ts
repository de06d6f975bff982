import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { endRefusedUpgrade } from "#server/messaging/channels/baileys/patches/end-refused-upgrade";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { whatsapp, dial } = useBareBaileys();

test("Baileys still goes on connecting after a refused upgrade", async () => {
  whatsapp.server.upgrades = 503;
  const { socket, isClosed } = dial();
  await new Promise((resolve) => socket.ws.once("unexpected-response", resolve));
  await setImmediate();
  expect([socket.ws.isConnecting, isClosed()]).toEqual([true, false]);
});

test("patched, it closes", async () => {
  whatsapp.server.upgrades = 503;
  expect((await dial({ patch: endRefusedUpgrade }).closed).message).toContain("503");
});
