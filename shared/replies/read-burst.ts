import { type Reading, readReply } from "./read-reply.ts";
import { tagText } from "./tag-text.ts";

function isSmallTalk({ remainder, number }: Reading): boolean {
  return number === undefined && (remainder === "noise" || remainder === "chat");
}

function isBareNumber({ number, answer }: Reading): boolean {
  return number !== undefined && answer?.seats === undefined;
}

function namesSomeone(text: string): boolean {
  return !text.startsWith("يا") && /^(?:(?:o|title|x|kin|family) ?){1,2}$/.test(tagText(text));
}

/** A yes and then a number is a head count. A "2" after a "1" or after a count may be either. */
function countAfterYes(yes: Reading, next: Reading): Reading {
  const { number = 0 } = next;
  const ambiguous = number === 2 && (yes.number === 1 || yes.answer?.seats !== undefined);
  if (ambiguous) return { ...next, answer: undefined, remainder: "hesitation" };
  if (number < 2) return next;
  return { ...next, answer: { attending: true, seats: number }, remainder: undefined };
}

function readTogether(texts: string[], severalSeats: boolean, names: string[]): Reading {
  const readings = texts.map((text) => readReply(text, names));
  const relevant = readings.filter(
    (reading) => reading.answer || (reading.remainder && !isSmallTalk(reading)),
  );
  const [before, last] = [relevant.at(-2), relevant.at(-1)];
  if (before?.answer?.attending && last && isBareNumber(last)) {
    return severalSeats ? countAfterYes(before, last) : last;
  }
  const whole = readReply(texts.join(" "), names);
  if (!last) return whole;

  const eachIsClear = relevant.every((reading) => reading.answer || isBareNumber(reading));
  // A word or two just before the answer may be its subject: "أخوي", then "جاي".
  const lead = texts[readings.indexOf(last) - 1] ?? "";
  const mayHaveSubject = last.number === undefined && namesSomeone(lead);
  // "ما أقدر" and then "بحضر" is one sentence in Levantine, and a change of mind in the Gulf.
  const ambiguous =
    eachIsClear &&
    whole.answer?.attending === false &&
    /^(we )?com/.test(tagText(texts[readings.indexOf(last)] ?? ""));
  if (whole.answer && !ambiguous && !(eachIsClear && last.answer?.seats)) return whole;
  if (eachIsClear && !ambiguous && !mayHaveSubject) return last;
  const hesitant = relevant.some(({ answer, remainder }) => answer || remainder === "hesitation");
  return {
    ...whole,
    answer: undefined,
    number: undefined,
    remainder: hesitant ? "hesitation" : "unclear",
  };
}

/**
 * Reads messages sent in quick succession. They may be one sentence in pieces ("ما أقدر", "أجي") or a
 * change of mind, where the last one holds. `severalSeats` says whether a number can be a head count.
 */
export function readBurst(texts: string[], severalSeats: boolean, names: string[] = []): Reading {
  const readings = texts.map((text) => readReply(text, names));
  const spoken = texts.filter((_text, index) => readings[index]?.remainder !== "noise");
  if (spoken.length <= 1) return readReply(spoken[0] ?? texts[0] ?? "", names);
  const reading = readTogether(spoken, severalSeats, names);
  const topics = new Set([reading, ...readings].flatMap((each) => each.topics));
  return { ...reading, topics: [...topics] };
}
