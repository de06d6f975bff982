import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { firstContactToken } from "#server/messaging/channels/baileys/patches/first-contact-token";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { whatsapp, linked } = useBareBaileys();

test("Baileys still sends no token to a new contact, and the patch's is accepted", async () => {
  const [{ socket, account }, guest, salt] = [await linked(), anyPhone(), randomBytes(32)];
  await account.owner.shareHistory("INITIAL_BOOTSTRAP", { salt });
  await new Promise((resolve) => socket.ev.on("messaging-history.set", resolve));
  const send = (additionalNodes) =>
    socket.relayMessage(lidJid(guest), { conversation: "حياكم" }, { additionalNodes });
  await send([]);
  await send([await firstContactToken(socket, lidJid(guest), salt)]);
  const tokens = () => whatsapp.server.deliveriesTo(guest).map(({ token }) => token);
  await expect.poll(tokens).toEqual([null, "first-contact"]);
});

test("it is left out while the contact's own token is in date", async () => {
  const [{ socket }, lid] = [await linked(), lidJid(anyPhone())];
  async function tokenWhenGiven(daysAgo) {
    const timestamp = String(Math.floor(Date.now() / 1000) - daysAgo * 86_400);
    await socket.authState.keys.set({ tctoken: { [lid]: { token: randomBytes(8), timestamp } } });
    return firstContactToken(socket, lid, randomBytes(32));
  }
  expect(await tokenWhenGiven(1)).toBeNull();
  expect(await tokenWhenGiven(40)).toMatchObject({ tag: "cstoken" });
});
