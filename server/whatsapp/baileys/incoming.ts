import {
  type BinaryNode,
  getBinaryNodeChild,
  getBinaryNodeChildren,
  normalizeMessageContent,
  type proto,
  toNumber,
  type WAMessage,
  type WASocket,
} from "@whiskeysockets/baileys";
import type { ChannelEvent, Receipt } from "../channel.ts";
import { isOwn, isPerson, lookUpPhone, phoneOf } from "./jids.ts";

/** What a person can say. Reactions, edits, votes and protocol traffic are none of these. */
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
  { key, message, messageTimestamp }: WAMessage,
): Promise<ChannelEvent | null> {
  const content = normalizeMessageContent(message);
  const { id, remoteJid: chat } = key;
  if (!content || !id || !isPerson(chat)) return null;
  const fromOwner = Boolean(key.fromMe);

  const cards = content.contactsArrayMessage?.contacts ?? [content.contactMessage];
  const vcards = cards.flatMap((card) => card?.vcard || []);
  if (fromOwner && isOwn(socket, chat) && vcards.length > 0)
    return { type: "contacts", id, vcards };

  const said: Said | null | undefined = content.conversation
    ? { text: content.conversation }
    : SAID.map((kind) => content[kind]).find(Boolean);
  if (!said) return null;
  return {
    type: "message",
    message: {
      id,
      phone: await otherParty(socket, chat, key.remoteJidAlt),
      fromOwner,
      text: said.text ?? said.caption ?? "",
      quotedId: said.contextInfo?.stanzaId || undefined,
      at: new Date(toNumber(messageTimestamp) * 1000),
    },
  };
}

async function otherParty(socket: WASocket, chat: string, alias?: string): Promise<string | null> {
  if (isOwn(socket, chat)) return phoneOf(socket.user?.id);
  // On the owner's own messages the alias can be the owner's address instead of the chat's.
  const aliased = isOwn(socket, alias) ? null : phoneOf(alias);
  return phoneOf(chat) ?? aliased ?? (await lookUpPhone(socket, chat).catch(() => null));
}

/** Read from the stanza, because Baileys' buffer lets a late "delivered" overwrite a "read". */
export function readReceipts(socket: WASocket, node: BinaryNode): Receipt[] {
  const { from, type = "" } = node.attrs;
  const status = STATUSES[type];
  if (!status || !isPerson(from) || isOwn(socket, from)) return [];
  const items = getBinaryNodeChildren(getBinaryNodeChild(node, "list"), "item");
  return [node, ...items].flatMap(({ attrs }) => (attrs.id ? { messageId: attrs.id, status } : []));
}
