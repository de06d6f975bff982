import { hkdfSync } from "node:crypto";
import { aesDecryptGCM, proto } from "@whiskeysockets/baileys";

/**
 * Newer phones encrypt an edit with the secret of the message that it replaces, and Baileys passes
 * it on unopened. The key also depends on the author's address, which may be their LID or their
 * phone, so each is tried. Null when none fits.
 */
export function openSealedEdit(
  { targetMessageKey, encPayload, encIv }: proto.Message.ISecretEncryptedMessage,
  secret: Uint8Array,
  authorAddresses: string[],
): proto.IMessage | null {
  if (!encPayload || !encIv) return null;
  for (const author of authorAddresses) {
    const purpose = `${targetMessageKey?.id}${author}${author}Message Edit`;
    try {
      const key = Buffer.from(hkdfSync("sha256", secret, "", purpose, 32));
      return proto.Message.decode(aesDecryptGCM(encPayload, key, encIv, Buffer.alloc(0)));
    } catch {
      // It was not sealed under this address.
    }
  }
  return null;
}
