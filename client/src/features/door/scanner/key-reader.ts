import { PASS_LENGTH, readPass } from "@shared/door/rules.ts";

/** A hand-held scanner types faster than this between keys, even over Bluetooth. */
const BURST_GAP_MS = 300;
const SHORTEST_CODE = 6;

type Key = Pick<KeyboardEvent, "key" | "code" | "timeStamp">;

/**
 * Picks a hand-held scanner's bursts out of the keyboard. It gives the scanned text, an empty text
 * for the Enter or Tab that trails a pass, and null for a key that is not a scanner's.
 */
export function readKeys(): (key: Key, inField: boolean) => string | null {
  let burst = "";
  let lastAt = 0;
  let justRead = false;
  return ({ key, code, timeStamp }, inField) => {
    // Read digits by physical key, so that the keyboard's layout does not matter.
    const character = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1] ?? key;
    const ends = key === "Enter" || key === "Tab";
    if (!ends && character.length > 1) return null;
    if (timeStamp - lastAt > BURST_GAP_MS) [burst, justRead] = ["", false];
    lastAt = timeStamp;

    if (ends) {
      const text = burst;
      burst = "";
      if (justRead) return "";
      return text.length >= SHORTEST_CODE && !inField ? text : null;
    }
    burst += character;
    const pass = readPass(burst.slice(-PASS_LENGTH));
    justRead = pass !== null;
    if (justRead) burst = "";
    return pass;
  };
}
