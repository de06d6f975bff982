import { hash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";

/** Random choices that depend only on the seed and the name, not on other simulated people. */
export function seededRandom(seed, name) {
  let draws = 0;
  const next = () =>
    hash("sha256", `${seed} ${name} ${draws++}`, "buffer").readUInt32BE() / 2 ** 32;
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share) => next() < share,
    shuffle: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([one], [other]) => one - other)
        .map(([, item]) => item),
    wait: (leastMs, mostMs) => sleep(between(leastMs, mostMs)),
  };
}
