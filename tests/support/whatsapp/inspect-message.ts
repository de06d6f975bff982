import { createHmac, hkdfSync } from "node:crypto";
import { proto } from "@whiskeysockets/baileys";
import { child, lidJid, phoneJid, phoneOfJid } from "./stanzas.ts";

/** The fields that a reporting token covers, for the kinds of message that the product sends. */
const REPORTED = {
  extendedTextMessage: ["text"],
  imageMessage: ["mimetype", "caption", "mediaKey", "directPath"],
  videoMessage: ["mimetype", "mediaKey", "caption", "directPath"],
  locationMessage: ["name"],
};

/** What the server can see of an outgoing message without decrypting it. */
export function inspectEnvelope(account, stanza) {
  const { to, peer_recipient_pn: phoneBeside } = stanza.attrs;
  const phone = phoneOfJid(to);
  const devices = child(stanza, "participants")?.content.map(({ attrs }) => attrs.jid) ?? [];
  const byLid = phoneBeside === phoneJid(phone) && devices.every((jid) => jid.endsWith("@lid"));
  return { devices, address: byLid ? "lid" : "phone", token: tokenIn(account, stanza, phone) };
}

/** "contact" or "first-contact" for a right token, "wrong" for any other, and null for none. */
function tokenIn({ owner }, stanza, phone) {
  const [contact, first] = [child(stanza, "tctoken"), child(stanza, "cstoken")];
  if (contact && first) return "wrong";
  if (contact) return owner.contactTokens.get(phone)?.equals(contact.content) ? "contact" : "wrong";
  if (!first) return null;
  const expected = owner.salt && createHmac("sha256", owner.salt).update(lidJid(phone)).digest();
  return expected?.equals(first.content) ? "first-contact" : "wrong";
}

/** Whether the recipient could report this message: it has one token, and that fits its content. */
export function isReportable(stanza, content, senderPhone) {
  const tokens = stanza.content.filter(({ tag }) => tag === "reporting");
  const secret = content.messageContextInfo?.messageSecret;
  const kind = Object.keys(REPORTED).find((name) => content[name]);
  if (tokens.length !== 1 || !secret || !kind) return false;

  const { id, to } = stanza.attrs;
  const from = to.endsWith("@lid") ? lidJid(senderPhone) : phoneJid(senderPhone);
  const key = Buffer.from(hkdfSync("sha256", secret, "", `${id}${from}${to}Report Token`, 32));
  const fields = Object.fromEntries(REPORTED[kind].map((name) => [name, content[kind][name]]));
  const covered = proto.Message.encode({ [kind]: fields }).finish();
  const expected = createHmac("sha256", key).update(covered).digest().subarray(0, 16);
  return expected.equals(child(tokens[0], "reporting_token").content);
}
