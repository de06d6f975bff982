import { expect, test } from "vitest";
import { requestConfirmedPairingCode } from "#server/messaging/channels/baileys/patches/confirm-pairing-code";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { whatsapp, unlinked } = useBareBaileys();

test("Baileys still gives a code that the server refused", async () => {
  whatsapp.server.pairingCodeRefusal = 429;
  const { socket } = await unlinked();
  expect(await socket.requestPairingCode("966550000001")).toHaveLength(8);
});

test("patched, a refusal is an error, and a later code that is accepted links", async () => {
  whatsapp.server.pairingCodeRefusal = 429;
  const { socket, pairing } = await unlinked();
  const request = () => requestConfirmedPairingCode(socket, "966550000001");
  await expect(request()).rejects.toMatchObject({ data: 429 });
  expect(socket.user).toBeUndefined();
  whatsapp.server.pairingCodeRefusal = null;
  await pairing.enterCode(await request());
  expect(socket.authState.creds.account).toBeDefined();
});
