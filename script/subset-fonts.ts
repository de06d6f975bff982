/**
 * Cuts the cards' fonts down to what the invitation page needs, so that any two of them weigh under
 * 150 kB. Run `npm run fonts` after changing a face or the characters, and commit what it writes.
 */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packagePath } from "#server/platform/package-root";
import { FONTS } from "#server/wedding/cards/drawing/lettering";

const require = createRequire(import.meta.url);
const subsetFont = require("subset-font");

const FOLDER = packagePath("attached_assets", "fonts");

/** The records of a font's name table that hold its licence. Its copyright is always kept. */
const LICENCE_NAMES = [13, 14];

function range(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

/** Each keeps all its joined forms, ligatures and mark positions. A phone's own fonts draw the rest. */
const CHARACTERS = {
  arabicLetters: range(0x621, 0x63a) + range(0x640, 0x64a),
  vowelMarks: range(0x64b, 0x655),
  arabicDigitsAndPunctuation: `${range(0x660, 0x66d)}،؛؟`,
  quranicSigns: `${range(0x670, 0x671) + range(0x6d6, 0x6dc) + range(0x6df, 0x6ed)}\ufd3e\ufd3f\ufdfa`,
  persianAndUrduLetters: "پچژڤکگیٹڈڑںھہے",
  joinersAndDirectionMarks: range(0x200c, 0x200f),
  latin: range(0x20, 0x7e) + range(0xa0, 0xff),
  punctuation: "–—‘’“”•…\u202f",
};

mkdirSync(FOLDER, { recursive: true });
for (const [face, { file }] of Object.entries(FONTS)) {
  const source = require.resolve(`@expo-google-fonts/${file}`);
  const subset = await subsetFont(readFileSync(source), Object.values(CHARACTERS).join(""), {
    targetFormat: "woff2",
    noHinting: true,
    preserveNameIds: LICENCE_NAMES,
  });
  writeFileSync(join(FOLDER, `${face}.woff2`), subset);
  copyFileSync(join(dirname(source), "..", "LICENSE_FONT"), join(FOLDER, `${face}.licence.txt`));
  console.log(`${face}: ${Math.round(subset.length / 1000)} kB`);
}
