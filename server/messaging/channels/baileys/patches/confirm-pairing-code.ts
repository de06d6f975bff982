import { assertNodeErrorFree, type BinaryNode, type WASocket } from "@whiskeysockets/baileys";

const ANSWER_MS = 15_000;

/** Baileys gives a pairing code without waiting for WhatsApp, which may refuse it. */
export async function requestConfirmedPairingCode(
  socket: WASocket,
  digits: string,
): Promise<string> {
  // Baileys does not tell the id of its request, but it counts its ids up by one.
  const requestId = socket.generateMessageTag().replace(/\d+$/, (count) => `${Number(count) + 1}`);
  try {
    const [answer, code] = await Promise.all([
      socket.waitForMessage<BinaryNode>(requestId, ANSWER_MS),
      socket.requestPairingCode(digits),
    ]);
    if (!answer) throw new Error("WhatsApp did not confirm the pairing code");
    assertNodeErrorFree(answer);
    return code;
  } catch (error) {
    // Left in place, these would make the QR on the same socket unusable.
    const { creds } = socket.authState;
    if (!creds.account) Object.assign(creds, { me: undefined, pairingCode: undefined });
    throw error;
  }
}
