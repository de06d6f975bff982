import { prepareWAMessageMedia } from "@whiskeysockets/baileys";
import { expect, test } from "vitest";
import { createUploader } from "#server/messaging/channels/baileys/patches/renew-media-hosts";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();
const card = (upload) =>
  prepareWAMessageMedia({ image: Buffer.from("a card"), jpegThumbnail: "" }, { upload });

test("Baileys still remembers one refusal, even through a forced refresh", async () => {
  const { socket, account } = await linked();
  account.mediaRefusals = 1;
  await expect(card(socket.waUploadToServer)).rejects.toThrow();
  await expect(socket.refreshMediaConn(true)).rejects.toThrow();
});

test("the patch's uploader asks again, and then keeps the answer", async () => {
  const { socket, account } = await linked();
  const upload = createUploader(socket);
  account.mediaRefusals = 1;
  await expect(card(upload)).rejects.toThrow();
  await card(upload);
  account.mediaRefusals = 1;
  expect((await card(upload)).imageMessage.directPath).toContain("/mms/image/");
});
