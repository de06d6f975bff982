import { type Reading, readReply } from "./read-reply.ts";

function isSmallTalk({ remainder, number }: Reading): boolean {
  return number === undefined && (remainder === "noise" || remainder === "chat");
}

function isBareNumber({ number, answer }: Reading): boolean {
  return number !== undefined && answer?.seats === undefined;
}

/** A yes and then a number is a head count, except that "1" and then "2" may be a correction. */
function countAfterYes(yes: Reading, next: Reading): Reading {
  const { number } = next;
  if (yes.number === 1 && number === 2)
    return { ...next, answer: undefined, remainder: "hesitation" };
  if (number === 0 || number === 1) return next;
  return { ...next, answer: { attending: true, seats: number }, remainder: undefined };
}

function readTogether(texts: string[], severalSeats: boolean): Reading {
  const said = texts.map(readReply).filter((reading) => !isSmallTalk(reading));
  const answers = said.filter((reading) => reading.remainder || reading.answer || reading.number);
  const [before, last] = [answers.at(-2), answers.at(-1)];
  if (before?.answer?.attending && last && isBareNumber(last)) {
    return severalSeats ? countAfterYes(before, last) : last;
  }
  const whole = readReply(texts.join(" "));
  if (whole.answer) return whole;
  if (!last) return said.at(-1) ?? whole;
  const changedMind = answers.every((reading) => reading.answer || isBareNumber(reading));
  if (changedMind || answers.length === 1) return last;
  return {
    ...whole,
    number: undefined,
    remainder: last.answer ? "hesitation" : (whole.remainder ?? "unclear"),
  };
}

/**
 * Reads messages sent in quick succession. They may be one sentence in pieces ("ما أقدر", "أجي") or a
 * change of mind, where the last one holds. `severalSeats` says whether a number can be a head count.
 */
export function readBurst(texts: string[], severalSeats: boolean): Reading {
  const readings = texts.map(readReply);
  const spoken = texts.filter((_text, index) => readings[index]?.remainder !== "noise");
  if (spoken.length <= 1) return readReply(spoken[0] ?? texts[0] ?? "");
  const reading = readTogether(spoken, severalSeats);
  const topics = new Set([reading, ...readings].flatMap((each) => each.topics));
  return { ...reading, topics: [...topics] };
}
