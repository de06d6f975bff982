import { type FullJid, jidEncode, type WASocket } from "@whiskeysockets/baileys";

const NO_SUCH_DEVICE = 406;

/**
 * Opens a Signal session with each of `jids`. Baileys fails a whole message when WhatsApp has no keys
 * for one companion device, so such a device is taken out of the list that Baileys will send to.
 */
export async function openSessions(socket: WASocket, jids: string[]): Promise<void> {
  if (await tryToOpen(socket, jids)) return;
  for (const jid of jids) {
    if (!(await tryToOpen(socket, [jid]))) await forgetDevice(socket, jid);
  }
}

async function tryToOpen(socket: WASocket, jids: string[]): Promise<boolean> {
  try {
    await socket.assertSessions(jids, false);
    return true;
  } catch (error) {
    if ((error as { data?: unknown }).data === NO_SUCH_DEVICE) return false;
    throw error;
  }
}

async function forgetDevice({ userDevicesCache }: WASocket, jid: string): Promise<void> {
  const [user = "", device] = jid.replace(/@.*/, "").split(":");
  if (!device) throw new Error("WhatsApp has no keys for the phone itself");
  const devices = (await userDevicesCache.get<FullJid[]>(user)) as FullJid[] | undefined;
  const living = devices?.filter((each) => jidEncode(each.user, each.server, each.device) !== jid);
  if (living) await userDevicesCache.set(user, living);
}
