import { randomBytes, randomInt } from "node:crypto";

const PASS_HALF = 10 ** 14;

/** 128 random bits, in letters and digits only: WhatsApp would read `_` in a link as italics. */
export function newInviteToken(): string {
  return BigInt(`0x${randomBytes(16).toString("hex")}`)
    .toString(36)
    .padStart(25, "0");
}

/** 28 random digits (93 bits): a small QR code that a scanner types alike under any keyboard layout. */
export function newPass(): string {
  const half = (): string => String(randomInt(PASS_HALF)).padStart(14, "0");
  return half() + half();
}
