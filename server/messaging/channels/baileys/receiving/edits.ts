import { isLidUser, jidNormalizedUser, proto, type WASocket } from "@whiskeysockets/baileys";
import type { Keyring } from "../keys/keyring.ts";
import { openSealedEdit } from "../patches/sealed-edits.ts";

/** WhatsApp allows an edit for 15 minutes, so only a chat's last few messages can get one. */
const SECRETS_PER_CHAT = 20;

type Secrets = [messageId: string, base64: string][];

export interface Edit {
  editOf: string;
  /** Undefined when the edit could not be decrypted. */
  content?: proto.IMessage | null;
}

const nameOf = (chat: string): string => `message-secrets:${chat}`;

async function secretsOf(keyring: Keyring, chats: string[]): Promise<Secrets> {
  const stored = await keyring.read(chats.map(nameOf));
  return [...stored.values()].flatMap((text): Secrets => JSON.parse(text ?? "[]"));
}

/** Keeps a message's secret, without which a later edit of it cannot be read. */
export async function rememberSecret(
  keyring: Keyring,
  { chat, id, secret }: { chat: string; id: string; secret: Uint8Array },
): Promise<void> {
  const earlier = (await secretsOf(keyring, [chat])).filter(([known]) => known !== id);
  const secrets = [...earlier, [id, Buffer.from(secret.subarray(0, 32)).toString("base64")]];
  await keyring.write(new Map([[nameOf(chat), JSON.stringify(secrets.slice(-SECRETS_PER_CHAT))]]));
}

/** Null unless `content` edits an earlier message of this chat. */
export async function readEdit(
  socket: WASocket,
  keyring: Keyring,
  chat: string,
  { protocolMessage: plain, secretEncryptedMessage: sealed }: proto.IMessage,
): Promise<Edit | null> {
  if (plain?.editedMessage && plain.key?.id) {
    return { editOf: plain.key.id, content: plain.editedMessage };
  }
  const { MESSAGE_EDIT } = proto.Message.SecretEncryptedMessage.SecretEncType;
  const editOf = sealed?.targetMessageKey?.id;
  if (sealed?.secretEncType !== MESSAGE_EDIT || !editOf) return null;

  const { lidMapping } = socket.signalRepository;
  const other = await (isLidUser(chat)
    ? lidMapping.getPNForLID(chat)
    : lidMapping.getLIDForPN(chat));
  const addresses = other ? [chat, jidNormalizedUser(other)] : [chat];
  const secret = (await secretsOf(keyring, addresses)).find(([id]) => id === editOf)?.[1];
  const opened = secret ? openSealedEdit(sealed, Buffer.from(secret, "base64"), addresses) : null;
  return { editOf, content: opened?.protocolMessage?.editedMessage };
}
