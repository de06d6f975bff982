/** The GSM 03.38 alphabet. One character outside it makes the whole text UTF-16. */
const GSM_LETTER = /[\n\r -Z_a-z£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà]/;
/** These take two places each. */
const GSM_EXTENSION = /[\^{}\\[~\]|€]/;

/** A text of several parts gives up some of each to the header that joins them. */
const GSM_ROOM = { alone: 160, joined: 153 };
const UTF16_ROOM = { alone: 70, joined: 67 };

/** How many parts a gateway bills for this text. A character is never split between two. */
export function countParts(text: string): number {
  const characters = [...text];
  const isGsm = characters.every((one) => GSM_LETTER.test(one) || GSM_EXTENSION.test(one));
  const room = isGsm ? GSM_ROOM : UTF16_ROOM;
  const sizes = characters.map((one) => (isGsm && GSM_EXTENSION.test(one) ? 2 : one.length));
  if (sizes.reduce((sum, size) => sum + size, 0) <= room.alone) return 1;

  let parts = 1;
  let used = 0;
  for (const size of sizes) {
    if (used + size > room.joined) {
      parts++;
      used = 0;
    }
    used += size;
  }
  return parts;
}
