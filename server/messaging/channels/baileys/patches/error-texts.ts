/** Baileys gives these errors no code of their own, so only their words tell them apart. */
const QR_CODES_RAN_OUT = "QR refs attempts ended";
const THROWN_BEFORE_WRITING = ["All encryptions failed", "Connection Closed"];

export function ranOutOfQrCodes(error: Error | undefined): boolean {
  return error?.message === QR_CODES_RAN_OUT;
}

/** After any other error from `relayMessage`, the message may have left. */
export function wasThrownBeforeWriting(error: unknown): boolean {
  return error instanceof Error && THROWN_BEFORE_WRITING.includes(error.message);
}
