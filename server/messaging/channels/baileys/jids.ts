import { isLidUser, isPnUser, jidDecode, type WASocket } from "@whiskeysockets/baileys";

export function jidOf(phone: string): string {
  return `${phone.slice(1)}@s.whatsapp.net`;
}

/** Null unless it is a phone's address. The digits of a LID are not a phone. */
export function phoneOf(jid: string | null | undefined): string | null {
  return jid && isPnUser(jid) ? `+${jidDecode(jid)?.user}` : null;
}

/** The phone behind either kind of address, if this number has ever learnt it. */
export async function lookUpPhone(socket: WASocket, jid: string): Promise<string | null> {
  return phoneOf(isLidUser(jid) ? await socket.signalRepository.lidMapping.getPNForLID(jid) : jid);
}

/** A person, as opposed to a group, a broadcast, a channel or a bot. */
export function isPerson(jid: string | null | undefined): jid is string {
  return Boolean(jid && (isPnUser(jid) || isLidUser(jid)));
}

/** The linked account's own address, of the same kind as `jid`. */
export function ownAddressLike(socket: WASocket, jid: string): string | undefined {
  return isLidUser(jid) ? socket.user?.lid : socket.user?.id;
}

/** Any device of the linked account itself. */
export function isOwn(socket: WASocket, jid: string | null | undefined): boolean {
  const own = jid && ownAddressLike(socket, jid);
  return Boolean(jid && own && jidDecode(jid)?.user === jidDecode(own)?.user);
}
