import { EventEmitter } from "node:events";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { followQrCodes } from "#server/messaging/channels/baileys/patches/refresh-qr-secret";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { unlinked } = useBareBaileys();

async function secretsAcrossRefresh(patch) {
  const { socket, pairing } = await unlinked({ patch });
  const before = socket.authState.creds.advSecretKey;
  pairing.nudge();
  await new Promise((resolve) => socket.ws.once("CB:notification", resolve));
  await setImmediate();
  return new Set([before, socket.authState.creds.advSecretKey]).size;
}

test("Baileys still keeps the secret that WhatsApp has retired", async () => {
  expect(await secretsAcrossRefresh()).toBe(1);
});

test("patched, it makes a new one", async () => {
  expect(await secretsAcrossRefresh((socket) => followQrCodes(socket, () => {}))).toBe(2);
});

// A real socket draws its next QR only after a minute, so this plays its part.
test("the QR codes that follow a refresh carry the new secret too", () => {
  const creds = { advSecretKey: "old" };
  const [ev, ws] = [new EventEmitter(), new EventEmitter()];
  const shown = [];
  followQrCodes({ ev, ws, authState: { creds }, sendNode: async () => {} }, (qr) => shown.push(qr));

  ev.emit("connection.update", { qr: "first,noise,identity,old,1" });
  const content = [{ tag: "companion_reg_refresh", attrs: {} }];
  ws.emit("CB:notification,type:companion_reg_refresh", { attrs: {}, content });
  ev.emit("connection.update", { qr: "second,noise,identity,old,1" });

  expect(Buffer.from(creds.advSecretKey, "base64")).toHaveLength(32);
  expect(shown).toEqual([
    "first,noise,identity,old,1",
    `first,noise,identity,${creds.advSecretKey},1`,
    `second,noise,identity,${creds.advSecretKey},1`,
  ]);
});
