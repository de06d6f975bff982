import { randomBytes } from "node:crypto";
import { proto } from "@whiskeysockets/baileys";
import { expect, test } from "vitest";
import { download } from "#server/messaging/channels/baileys/network";
import {
  readSaltChanges,
  saltInHistory,
} from "#server/messaging/channels/baileys/patches/account-salt";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();

test("Baileys' protobufs still drop the salt, which the patch reads", () => {
  const history = Buffer.from([0x08, 0x00, 0x9a, 0x01, 0x02, 7, 8]);
  const action = Buffer.from([0x82, 0x05, 0x04, 0x0a, 0x02, 7, 8]);
  expect(proto.HistorySync.decode(history).toJSON()).toEqual({ syncType: "INITIAL_BOOTSTRAP" });
  expect(proto.SyncActionValue.decode(action).toJSON()).toEqual({});
  expect([...saltInHistory(history)]).toEqual([7, 8]);
});

test("the app state gives the salt once its key is shared, then each change and the clearing", async () => {
  const { socket, account, network } = await linked();
  const since = (version) =>
    readSaltChanges(socket, (blob) => download(network, blob, "md-app-state"), version);
  const [first, second] = [randomBytes(32), randomBytes(32)];
  const change = (salt) => account.owner.changeSalt(salt, { tellsClient: false });

  change(first);
  expect(await since(0)).toEqual({ version: 0 });
  await account.owner.shareAppStateKey();
  await expect.poll(() => since(0)).toEqual({ version: 2, salt: first });
  expect(await since(2)).toEqual({ version: 2 });
  change(second);
  expect(await since(2)).toEqual({ version: 4, salt: second });
  change(null);
  expect(await since(4)).toEqual({ version: 6, salt: null });
});
