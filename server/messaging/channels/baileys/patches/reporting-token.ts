import { type BinaryNode, proto, type SocketConfig } from "@whiskeysockets/baileys";
import { getMessageReportingToken } from "@whiskeysockets/baileys/lib/Utils/reporting-utils.js";

/**
 * The token with which a recipient can report a message. WhatsApp's own clients always send one.
 * Baileys computes it over the message with its random padding, which fails three times in four,
 * and derives its key from the recipient's address twice instead of the sender's and the recipient's.
 */
export function reportingToken(
  content: proto.IMessage,
  { id, from, to }: { id: string; from: string; to: string },
): Promise<BinaryNode | null> {
  const encoded = Buffer.from(proto.Message.encode(content).finish());
  const key = { id, fromMe: true, remoteJid: from, participant: to };
  return getMessageReportingToken(encoded, content, key);
}

/** Given one message for each device, Baileys finds no secret in it and adds no token of its own. */
export const withoutBaileysToken: Pick<SocketConfig, "patchMessageBeforeSending"> = {
  patchMessageBeforeSending: (message, jids = []) =>
    jids.map((recipientJid) => ({ recipientJid, message })),
};
