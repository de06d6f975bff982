import {
  type BinaryNode,
  getBinaryNodeChild,
  getBinaryNodeChildren,
  normalizeMessageContent,
  proto,
  toNumber,
  type WAMessage,
  type WASocket,
} from "@whiskeysockets/baileys";
import type { ChannelEvent, IncomingMessage, Receipt } from "#server/messaging/manager/channel";
import type { ChatTimer } from "../chat-timers.ts";
import { isOwn, isPerson, lookUpPhone, phoneOf } from "../jids.ts";
import type { Keyring } from "../keys/keyring.ts";
import { readEdit } from "./edits.ts";

/** What a person can say. Votes and protocol traffic are none of these. */
const SAID = [
  "extendedTextMessage",
  "imageMessage",
  "videoMessage",
  "ptvMessage",
  "audioMessage",
  "stickerMessage",
  "documentMessage",
  "locationMessage",
  "contactMessage",
  "contactsArrayMessage",
] as const;

interface Said {
  text?: string | null;
  caption?: string | null;
  contextInfo?: proto.IContextInfo | null;
}

/** A receipt without a type means delivered, and so does one from a device that is asleep. */
const STATUSES: Record<string, Receipt["status"]> = {
  "": "delivered",
  inactive: "delivered",
  read: "read",
  played: "read",
};

/** Null for whatever is not a person's message in a one-to-one chat. */
export async function readMessage(
  socket: WASocket,
  keyring: Keyring,
  { key, message, messageTimestamp, pushName }: WAMessage,
): Promise<ChannelEvent | null> {
  const content = normalizeMessageContent(message);
  const { id, remoteJid: chat } = key;
  if (!content || !id || !isPerson(chat)) return null;
  const fromOwner = Boolean(key.fromMe);

  const cards = content.contactsArrayMessage?.contacts ?? [content.contactMessage];
  const vcards = cards.flatMap((card) => card?.vcard || []);
  if (fromOwner && isOwn(socket, chat) && vcards.length > 0)
    return { type: "contacts", id, vcards };

  const words = await readWords(socket, keyring, chat, content);
  if (!words) return null;
  const phone = await otherParty(socket, chat, key.remoteJidAlt);
  const at = new Date(toNumber(messageTimestamp) * 1000);
  const name = (!fromOwner && pushName) || undefined;
  return { type: "message", message: { id, phone, name, fromOwner, at, ...words } };
}

/** The chat's disappearing timer, when this message sets it or follows it. */
export function readTimer({ message, messageTimestamp }: WAMessage): ChatTimer | undefined {
  const content = normalizeMessageContent(message);
  const setting = content?.protocolMessage;
  const sentAt = toNumber(messageTimestamp) || 0;
  if (setting?.type === proto.Message.ProtocolMessage.Type.EPHEMERAL_SETTING) {
    const setAt = toNumber(setting.ephemeralSettingTimestamp) || sentAt;
    return { seconds: setting.ephemeralExpiration ?? 0, setAt };
  }
  const { expiration, ephemeralSettingTimestamp } = saidIn(content)?.contextInfo ?? {};
  if (!expiration) return undefined;
  return { seconds: expiration, setAt: toNumber(ephemeralSettingTimestamp) || sentAt };
}

async function readWords(
  socket: WASocket,
  keyring: Keyring,
  chat: string,
  content: proto.IMessage,
): Promise<Pick<IncomingMessage, "text" | "quotedId" | "editOf" | "reaction"> | null> {
  if (content.reactionMessage) {
    const { key, text } = content.reactionMessage;
    return key?.id ? { text: text ?? "", quotedId: key.id, reaction: true } : null;
  }
  const edit = await readEdit(socket, keyring, chat, content);
  const said = saidIn(edit ? normalizeMessageContent(edit.content) : content);
  if (!said && !edit) return null;
  return {
    text: said?.text ?? said?.caption ?? "",
    quotedId: said?.contextInfo?.stanzaId || undefined,
    editOf: edit?.editOf,
  };
}

function saidIn(content: proto.IMessage | undefined): Said | null | undefined {
  if (content?.conversation) return { text: content.conversation };
  return SAID.map((kind) => content?.[kind]).find(Boolean);
}

async function otherParty(socket: WASocket, chat: string, alias?: string): Promise<string | null> {
  if (isOwn(socket, chat)) return phoneOf(socket.user?.id);
  // On the owner's own messages the alias can be the owner's address instead of the chat's.
  const aliased = isOwn(socket, alias) ? null : phoneOf(alias);
  return phoneOf(chat) ?? aliased ?? (await lookUpPhone(socket, chat));
}

export function readReceipts(socket: WASocket, node: BinaryNode): Receipt[] {
  const { from, type = "" } = node.attrs;
  const status = STATUSES[type];
  if (!status || !isPerson(from) || isOwn(socket, from)) return [];
  const items = getBinaryNodeChildren(getBinaryNodeChild(node, "list"), "item");
  return [node, ...items].flatMap(({ attrs }) => (attrs.id ? { messageId: attrs.id, status } : []));
}
