import { headingOf } from "./kind-of-text.ts";
import { isLoneText, isWhole, type Line, mergeLines } from "./pair-lines.ts";

/** A heading may give the seats of everyone under it: "كرتين لكل وحدة". */
const FOR_EACH = /(?:^| )(?:ل?كل (?:واحد|وحد|شخص|اسم|بيت)\S*|للجميع|each)(?= |$)/i;

export type HeadedLine = Line & { heading: string };

/**
 * Decides what each line with no phone is: a heading, a note on the guest above, or a guest whose
 * phone is missing. What the rest of the list does in the same place is the evidence.
 */
export function placeHeadings(lines: Line[]): HeadedLine[] {
  const opensBlock = (line: Line, at: number): boolean =>
    isLoneText(line) && line.afterGap && !!lines[at + 1]?.phone;
  const blocks = lines.filter((line, at) => line.afterGap && !opensAlone(lines[at - 1]));
  const blocksHaveHeadings = blocks.length > 1 && blocks.every(isLoneText);
  const isRemarkBelow = (line: Line, at: number): boolean =>
    isLoneText(line) && line.kind === "remark" && !line.afterGap && !!lines[at - 1]?.phone;
  const guestsHaveRemarks = lines.filter(isRemarkBelow).length > lines.filter(isWhole).length / 2;

  function isHeading(line: Line, at: number): boolean {
    if (!isLoneText(line) || at === lines.length - 1) return false;
    if (line.kind === "group" || line.isSetOff || (line.seats && FOR_EACH.test(line.name)))
      return true;
    if (line.kind === "person" || line.serial !== undefined || !opensBlock(line, at)) return false;
    return blocksHaveHeadings || /^ال\S+$/.test(line.name);
  }

  const placed: HeadedLine[] = [];
  let heading = "";
  let seatsOfEach = "";
  for (const [at, line] of lines.entries()) {
    const last = placed.at(-1);
    if (isHeading(line, at)) {
      heading = headingOf([line.name, line.group, line.note].join(" "));
      seatsOfEach = FOR_EACH.test(heading) ? line.seats : "";
      if (seatsOfEach) heading = heading.replace(FOR_EACH, "").trim();
    } else if (last && guestsHaveRemarks && isRemarkBelow(line, at))
      placed[placed.length - 1] = { ...mergeLines(last, line), heading };
    else {
      // It may yet be a heading, so those below it cannot be said to belong to the one above.
      if (line.kind !== "person" && opensBlock(line, at)) [heading, seatsOfEach] = ["", ""];
      placed.push({ ...line, heading, seats: line.seats || seatsOfEach });
    }
  }
  return placed;
}

/** A heading may have a blank line below it as well as above. */
function opensAlone(line: Line | undefined): boolean {
  return !!line && isLoneText(line) && line.afterGap;
}
