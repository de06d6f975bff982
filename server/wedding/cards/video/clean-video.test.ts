import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AppError } from "#server/platform/errors";
import { requireBox } from "./boxes.ts";
import { cleanVideo } from "./clean-video.ts";
import { readTracks } from "./tracks.ts";

const movie = readFileSync("tests/fixtures/cards/sideways-with-location.mov");

function samplesOf(file) {
  return readTracks(requireBox(file, "moov")).map(({ chunks }) =>
    Buffer.concat(chunks.map(({ offset, length }) => file.subarray(offset, offset + length))),
  );
}

test("every byte of picture and sound is where the new index says it is", () => {
  expect(samplesOf(cleanVideo(movie).content)).toEqual(samplesOf(movie));
});

test("a damaged index is repacked or refused, and never throws anything else", () => {
  const damage = fc.tuple(
    fc.integer({ min: movie.lastIndexOf("moov") - 4, max: movie.length - 1 }),
    fc.nat(255),
  );
  fc.assert(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 6 }), (changes) => {
      const damaged = Buffer.from(movie);
      for (const [at, byte] of changes) damaged[at] = byte;
      try {
        cleanVideo(damaged);
      } catch (error) {
        expect(error).toBeInstanceOf(AppError);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});
