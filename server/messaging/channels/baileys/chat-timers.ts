import type { proto } from "@whiskeysockets/baileys";
import type { Keyring } from "./keys/keyring.ts";
import type { Recipient } from "./sending/recipient.ts";

/** After how long a chat's messages disappear. Zero seconds means that it was turned off. */
export interface ChatTimer {
  seconds: number;
  /** In seconds since 1970. */
  setAt: number;
}

const nameOf = (jid: string): string => `chat-timer:${jid}`;

/** Stores each timer, by the chat's address, unless a later one is known. */
export async function rememberTimers(
  keyring: Keyring,
  timers: Map<string, ChatTimer>,
): Promise<void> {
  const stored = await keyring.read([...timers.keys()].map(nameOf));
  const newer = [...timers].filter(([jid, { setAt }]) => {
    const text = stored.get(nameOf(jid));
    return !text || (JSON.parse(text) as ChatTimer).setAt < setAt;
  });
  await keyring.write(new Map(newer.map(([jid, timer]) => [nameOf(jid), JSON.stringify(timer)])));
}

/** The names under which the timer of a chat may be stored. */
export function timerNames({ phoneJid, lid }: Recipient): string[] {
  return (lid ? [phoneJid, lid] : [phoneJid]).map(nameOf);
}

/** What a message must carry to follow the chat's timer. Without it, the phone shows a warning. */
export async function expiryFor(
  keyring: Keyring,
  recipient: Recipient,
): Promise<proto.IContextInfo | undefined> {
  const stored = await keyring.read(timerNames(recipient));
  const [latest] = [...stored.values()]
    .flatMap((text): ChatTimer[] => (text ? [JSON.parse(text)] : []))
    .sort((one, other) => other.setAt - one.setAt);
  if (!latest?.seconds) return undefined;
  return { expiration: latest.seconds, ephemeralSettingTimestamp: latest.setAt };
}
