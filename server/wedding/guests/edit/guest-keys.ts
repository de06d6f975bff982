import { randomInt } from "node:crypto";

/** `randomInt` gives at most 48 bits a call, but is buffered, so it is fast enough for long lists. */
function randomDigits(length: number, base: number): string {
  return randomInt(base ** length)
    .toString(base)
    .padStart(length, "0");
}

/** 129 random bits, in letters and digits only: WhatsApp would read `_` in a link as italics. */
export function newInviteToken(): string {
  return randomDigits(9, 36) + randomDigits(8, 36) + randomDigits(8, 36);
}

/** 28 random digits (93 bits): a small QR code that a scanner types alike under any keyboard layout. */
export function newPass(): string {
  return randomDigits(14, 10) + randomDigits(14, 10);
}
