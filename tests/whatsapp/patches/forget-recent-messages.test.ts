import { expect, test, vi } from "vitest";
import { forgetRecentMessages } from "#server/messaging/channels/baileys/patches/forget-recent-messages";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { linked } = useBareBaileys();

async function timesAskedForResend(patch) {
  const getMessage = vi.fn();
  const [{ socket, account }, guest] = [await linked({ patch, getMessage }), anyPhone()];
  const id = await socket.relayMessage(lidJid(guest), { conversation: "حياكم" }, {});
  account.askAgain({ id, to: guest });
  await expect.poll(() => account.backlog).toBe(0);
  return getMessage.mock.calls.length;
}

test("Baileys still resends a recent message without asking us", async () => {
  expect(await timesAskedForResend()).toBe(0);
});

test("patched, it asks", async () => {
  expect(await timesAskedForResend(forgetRecentMessages)).toBe(1);
});
