import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { storeContactTokens } from "#server/messaging/channels/baileys/patches/history-contact-tokens";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid, phoneJid } from "../../support/whatsapp/stanzas.ts";

const { whatsapp, linked } = useBareBaileys();

test("accepting RECENT history still makes a newly linked Baileys hold its events back", async () => {
  const patch = (socket) => Object.assign(socket.authState.creds, { accountSyncCounter: 0 });
  const { socket, roundTrip } = await linked({ patch, shouldSyncHistoryMessage: () => true });
  await roundTrip();
  await roundTrip();
  expect(socket.ev.isBuffering()).toBe(true);
});

test("Baileys sends the token that the patch stored, and an older one does not replace it", async () => {
  const [{ socket, account }, guest, token] = [await linked(), anyPhone(), randomBytes(8)];
  account.owner.contactTokens.set(guest, token);
  const now = Math.floor(Date.now() / 1000);
  await storeContactTokens(socket, [
    { id: phoneJid(guest), tcToken: token, tcTokenTimestamp: now },
  ]);
  await storeContactTokens(socket, [
    { id: lidJid(guest), tcToken: randomBytes(8), tcTokenTimestamp: now - 9 },
  ]);
  await socket.relayMessage(lidJid(guest), { conversation: "حياكم" }, {});
  await expect
    .poll(() => whatsapp.server.deliveriesTo(guest))
    .toMatchObject([{ token: "contact" }]);
});
