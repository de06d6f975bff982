import { randomBytes } from "node:crypto";
import { type BinaryNode, getBinaryNodeChild, type WASocket } from "@whiskeysockets/baileys";

const REFRESH_TAGS = ["companion_reg_refresh", "pair-device-rotate-qr"];

/**
 * Reports each QR code to show. WhatsApp may retire the secret inside it while it is on screen,
 * which Baileys does not handle: it would go on drawing codes that can no longer pair.
 */
export function followQrCodes(socket: WASocket, show: (qr: string) => void): void {
  const { creds } = socket.authState;
  let current: string | undefined;

  const showCurrent = (): void => {
    // Once a pairing code has been typed in, the secret belongs to that pairing.
    if (!current || creds.registered) return;
    // The parts are the ref, two public keys, the secret and the platform.
    show(current.split(",").with(-2, creds.advSecretKey).join(","));
  };

  socket.ev.on("connection.update", ({ qr }) => {
    if (!qr) return;
    current = qr;
    showCurrent();
  });

  socket.ws.on("CB:notification,type:companion_reg_refresh", (node: BinaryNode) => {
    if (!creds.me) acknowledge(socket, node);
    if (creds.account || creds.pairingCode) return;
    if (!REFRESH_TAGS.some((tag) => getBinaryNodeChild(node, tag))) return;
    creds.advSecretKey = randomBytes(32).toString("base64");
    showCurrent();
  });
}

/** Baileys' own acknowledgement throws while it has no address. */
function acknowledge(socket: WASocket, { attrs }: BinaryNode): void {
  const { id = "", from = "", type = "" } = attrs;
  socket
    .sendNode({ tag: "ack", attrs: { id, to: from, class: "notification", type } })
    // It fails only on a socket that is closing, and that is reported by itself.
    .catch(() => {});
}
