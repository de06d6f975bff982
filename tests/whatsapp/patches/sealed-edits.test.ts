import { expect, test } from "vitest";
import { openSealedEdit } from "#server/messaging/channels/baileys/patches/sealed-edits";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { editableText, sealedEdit } from "../../support/whatsapp/contents.ts";
import { lidJid, phoneJid } from "../../support/whatsapp/stanzas.ts";

const { linked } = useBareBaileys();

test("Baileys still passes a sealed edit on unopened, and the patch opens it", async () => {
  const [{ socket, account }, guest, original] = [await linked(), anyPhone(), editableText("نعم")];
  const heard = [];
  socket.ev.on("messages.upsert", ({ messages }) => heard.push(...messages));
  const id = await account.hearFrom(guest, original);
  await account.hearFrom(guest, sealedEdit(id, original, lidJid(guest), "أعتذر"));
  await expect.poll(() => heard).toHaveLength(2);
  const { secretEncryptedMessage: sealed, protocolMessage } = heard[1].message;
  expect(protocolMessage).toBeNull();

  const open = (...addresses) =>
    openSealedEdit(sealed, original.messageContextInfo.messageSecret, addresses);
  expect(open(phoneJid(guest), lidJid(guest)).protocolMessage.editedMessage.conversation).toBe(
    "أعتذر",
  );
  expect(open(phoneJid(guest))).toBeNull();
});
