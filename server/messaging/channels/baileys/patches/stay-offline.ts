import type { AuthenticationCreds, WASocket } from "@whiskeysockets/baileys";

/**
 * When an update of the credentials has another name than the stored one, or no name, Baileys sends
 * a presence with no type. That means online, and the owner's phone stops ringing. This applies each
 * update before Baileys sees it, and announces a new name as offline.
 */
export function stayOffline(socket: WASocket): void {
  const { ev, authState } = socket;
  const { creds } = authState;
  const emit = ev.emit.bind(ev);
  ev.emit = (event, data) => {
    if (event !== "creds.update") return emit(event, data);
    const update = data as Partial<AuthenticationCreds>;
    const nameBefore = creds.me?.name;
    Object.assign(creds, update);
    // Before sign-in, Baileys' own presence on opening will carry the name.
    if (nameBefore !== creds.me?.name && update.me && !update.account) {
      socket.sendPresenceUpdate("unavailable").catch(() => {});
    }
    return emit("creds.update", { ...update, me: creds.me });
  };
}
