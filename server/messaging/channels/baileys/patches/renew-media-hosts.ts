import {
  getBinaryNodeChild,
  getBinaryNodeChildren,
  getWAUploadToServer,
  type MediaConnInfo,
  S_WHATSAPP_NET,
  type WAMediaUploadFunction,
  type WASocket,
} from "@whiskeysockets/baileys";

/**
 * Baileys remembers a refused request for upload hosts until the socket closes, and even a forced
 * refresh throws it again. This uploader remembers only an answer.
 */
export function createUploader(socket: WASocket): WAMediaUploadFunction {
  let known: MediaConnInfo | undefined;
  return getWAUploadToServer(socket.ws.config, async (force) => {
    if (force || !known || Date.now() - known.fetchDate.getTime() > known.ttl * 1000) {
      known = await askForHosts(socket);
    }
    return known;
  });
}

async function askForHosts(socket: WASocket): Promise<MediaConnInfo> {
  const attrs = { type: "set", xmlns: "w:m", to: S_WHATSAPP_NET };
  const question = { tag: "iq", attrs, content: [{ tag: "media_conn", attrs: {} }] };
  const answer = getBinaryNodeChild(await socket.query(question), "media_conn");
  const hosts = getBinaryNodeChildren(answer, "host").map(({ attrs }) => ({
    hostname: attrs.hostname ?? "",
    maxContentLengthBytes: Number(attrs.maxContentLengthBytes),
  }));
  if (!answer || hosts.length === 0) throw new Error("WhatsApp named no host for uploads");
  const { auth = "", ttl } = answer.attrs;
  return { hosts, auth, ttl: Number(ttl) || 0, fetchDate: new Date() };
}
