import { EventEmitter } from "node:events";
import { expect, test } from "vitest";
import { followQrCodes } from "./linking.ts";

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
