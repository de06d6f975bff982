import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readFully } from "../../../../tests/support/guest-lists.ts";

const FIXTURES = "tests/fixtures/misread";
const { "unknown-range.txt": unknownRange, ...samples } = JSON.parse(
  readFileSync(`${FIXTURES}/expected.json`, "utf8"),
);
const readSample = (file) => readFully(readFileSync(`${FIXTURES}/${file}`));

test.each(Object.keys(samples))("reads the awkward sample %s", async (file) => {
  const { guests, problems } = await readSample(file);
  expect(guests.map((guest) => ({ ...guest, seats: guest.seats ?? 1 }))).toMatchObject(
    samples[file].guests,
  );
  const leftOut = { "hidden.xlsx": ["hidden_row"], "struck-out.xlsx": ["struck_out"] };
  expect(problems.map(({ code }) => code)).toEqual(leftOut[file] ?? []);
});

test("a mobile in a range that is not known waits for the host to confirm it", async () => {
  const { problems } = await readSample("unknown-range.txt");
  expect(problems).toMatchObject(
    unknownRange.guests.map(({ name }) => ({ name, canConfirm: true })),
  );
});
