import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import {
  reportingToken,
  withoutBaileysToken,
} from "#server/messaging/channels/baileys/patches/reporting-token";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { whatsapp, linked } = useBareBaileys();

/** Sends enough that Baileys' random padding both hides and spares its token. */
async function reportableOfTwenty(options, tokenFor = () => null) {
  const [{ socket, phone }, guest] = [await linked(options), anyPhone()];
  for (let count = 0; count < 20; count++) {
    const messageContextInfo = { messageSecret: randomBytes(32) };
    const content = { extendedTextMessage: { text: "حياكم" }, messageContextInfo };
    const key = { id: `ID${count}`, from: lidJid(phone), to: lidJid(guest) };
    const token = await tokenFor(content, key);
    await socket.relayMessage(key.to, content, {
      messageId: key.id,
      additionalNodes: token ? [token] : [],
    });
  }
  await expect.poll(() => whatsapp.server.deliveriesTo(guest)).toHaveLength(20);
  return whatsapp.server.deliveriesTo(guest).filter(({ reportable }) => reportable).length;
}

test("Baileys' messages still lack a right token", async () => {
  expect(await reportableOfTwenty()).toBeLessThan(20);
});

test("patched, each has exactly one", async () => {
  expect(await reportableOfTwenty(withoutBaileysToken, reportingToken)).toBe(20);
});
