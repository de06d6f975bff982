import { jidDecode } from "@whiskeysockets/baileys";

export const SERVER = "@s.whatsapp.net";

/** Attributes and children that are null, undefined or false are left out. */
export function node(tag, attrs = {}, content = undefined) {
  const given = Object.entries(attrs).filter(([, value]) => value != null && value !== false);
  return {
    tag,
    attrs: Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
    content: Array.isArray(content) ? content.filter(Boolean) : content,
  };
}

/** Follows a path of tags down from a stanza. */
export function child(parent, ...tags) {
  return tags.reduce((at, tag) => at?.content?.find?.((inner) => inner.tag === tag), parent);
}

export const seconds = (at = new Date()) => Math.floor(at.getTime() / 1000);

const reversed = (digits) => [...digits].reverse().join("");
const suffix = (device) => (device ? `:${device}` : "");

export const phoneJid = (phone, device) => `${phone.slice(1)}${suffix(device)}@s.whatsapp.net`;

/** Derived from the phone, so that the server needs no register, but not readable as one. */
export const lidJid = (phone, device) => `1${reversed(phone.slice(1))}${suffix(device)}@lid`;

export function phoneOfJid(jid) {
  const { user, server } = jidDecode(jid);
  return `+${server === "lid" ? reversed(user.slice(1)) : user}`;
}
