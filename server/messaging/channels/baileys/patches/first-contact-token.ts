import { createHmac } from "node:crypto";
import type { BinaryNode, WASocket } from "@whiskeysockets/baileys";
import { isTcTokenExpired } from "@whiskeysockets/baileys/lib/Utils/tc-token-utils.js";

/**
 * A message to someone who has given us no contact token must carry a `cstoken`, or WhatsApp may
 * refuse it with error 463. Baileys sends only the contact token. Null when that one will be sent.
 */
export async function firstContactToken(
  socket: WASocket,
  lid: string,
  salt: Uint8Array,
): Promise<BinaryNode | null> {
  const { [lid]: given } = await socket.authState.keys.get("tctoken", [lid]);
  const usable = given?.token?.length && !isTcTokenExpired(given.timestamp);
  if (usable && socket.serverProps.privacyTokenOn1to1) return null;
  return { tag: "cstoken", attrs: {}, content: createHmac("sha256", salt).update(lid).digest() };
}
