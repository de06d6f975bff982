import { randomInt } from "node:crypto";

/** `randomInt` is buffered, and small integers are quick to write, so this suits long lists. */
function randomDigits(groups: number, length: number, base: number): string {
  let digits = "";
  for (let group = 0; group < groups; group++) {
    digits += randomInt(base ** length)
      .toString(base)
      .padStart(length, "0");
  }
  return digits;
}

/** 129 random bits, in letters and digits only: WhatsApp would read `_` in a link as italics. */
export function newInviteToken(): string {
  return randomDigits(5, 5, 36);
}

/** 28 random digits (93 bits): a small QR code that a scanner types alike under any keyboard layout. */
export function newPass(): string {
  return randomDigits(4, 7, 10);
}
