// What a guest's phone writes, for `account.hearFrom`.
import { hkdfSync, randomBytes } from "node:crypto";
import { aesEncryptGCM, proto } from "@whiskeysockets/baileys";

const { Type } = proto.Message.ProtocolMessage;

/** A text with the secret that a later `sealedEdit` needs. */
export function editableText(text) {
  return { conversation: text, messageContextInfo: { messageSecret: randomBytes(32) } };
}

export function plainEdit(id, text) {
  const key = { id, fromMe: true };
  return {
    protocolMessage: { type: Type.MESSAGE_EDIT, key, editedMessage: { conversation: text } },
  };
}

/** As newer phones send an edit. `author` is the address under which it is sealed. */
export function sealedEdit(id, original, author, text) {
  const { messageSecret } = original.messageContextInfo;
  const purpose = `${id}${author}${author}Message Edit`;
  const key = Buffer.from(hkdfSync("sha256", messageSecret, "", purpose, 32));
  const [edit, encIv] = [proto.Message.encode(plainEdit(id, text)).finish(), randomBytes(12)];
  return {
    secretEncryptedMessage: {
      secretEncType: proto.Message.SecretEncryptedMessage.SecretEncType.MESSAGE_EDIT,
      targetMessageKey: { id, fromMe: true },
      encPayload: aesEncryptGCM(edit, key, encIv, Buffer.alloc(0)),
      encIv,
    },
  };
}

export function reaction(id, emoji) {
  return { reactionMessage: { key: { id }, text: emoji } };
}

export function timerSetting(seconds, setAt) {
  const timer = { ephemeralExpiration: seconds, ephemeralSettingTimestamp: setAt };
  return { protocolMessage: { type: Type.EPHEMERAL_SETTING, ...timer } };
}
