import { looksLikePhone } from "./find-phones.ts";
import { isName } from "./guess-columns.ts";
import { isNameHeading, isPhoneHeading, type Meaning, meaningOf } from "./headings.ts";
import { isGroupName } from "./list-words.ts";
import type { Row } from "./table.ts";

/** Rows under one header, before their columns are guessed. */
export interface Block {
  headings: string[];
  rows: Row[];
  /** The cells of the row above the header, which may name the groups of lists side by side. */
  above: string[];
}

/** Splits lists that stand side by side, such as men on the right and women on the left. */
export function splitAcross(block: Block): Block[] {
  const starts =
    block.headings.length > 0 ? startsByHeadings(block.headings) : startsByCells(block.rows);
  if (starts.length < 2) return [block];
  return starts.map((start, index) => {
    const cut = (cells: string[]): string[] => cells.slice(start, starts[index + 1]);
    const heading = cut(block.above).find(isGroupName);
    const rows = block.rows.map((row) => ({
      ...row,
      cells: cut(row.cells),
      ...(heading && { heading }),
    }));
    return { headings: cut(block.headings), above: [], rows };
  });
}

/** A list starts where the first key heading comes again, with a name and a phone on both sides. */
function startsByHeadings(headings: string[]): number[] {
  const meanings = headings.map(meaningOf);
  const isKey = (meaning?: Meaning): boolean =>
    isNameHeading(meaning) || meaning === "mobile" || meaning === "phone";
  const isWhole = (part: typeof meanings): boolean =>
    part.some(isNameHeading) && part.some(isPhoneHeading);
  const lead = meanings.find(isKey);
  const starts = [0];
  for (const [at, meaning] of meanings.entries()) {
    if (
      meaning !== lead ||
      !isWhole(meanings.slice(starts.at(-1), at)) ||
      !isWhole(meanings.slice(at))
    )
      continue;
    const hasOwnSerial = headings[at - 1] === headings[0] && !isKey(meanings[0]);
    starts.push(hasOwnSerial ? at - 1 : at);
  }
  return starts;
}

/** With no header, the first row of guests must be one pattern of a name and a phone, repeated. */
function startsByCells(rows: Row[]): number[] {
  const cells = rows.find((row) => row.cells.some(looksLikePhone))?.cells ?? [];
  const shape = cells
    .map((cell) => (looksLikePhone(cell) ? "P" : isName(cell) ? "N" : "-"))
    .join("");
  const unit = /^(-*(?:N-*P|P-*N)-*?)\1+-*$/.exec(`${shape}---`)?.[1];
  if (!unit) return [];
  return Array.from(
    { length: Math.ceil(shape.length / unit.length) },
    (_, index) => index * unit.length,
  );
}
