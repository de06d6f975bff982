import { hash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";

/** The choices of one player. They follow from the seed and the name, whatever the others do. */
export function diceFor(seed, name) {
  let throws = 0;
  const next = () =>
    hash("sha256", `${seed} ${name} ${throws++}`, "buffer").readUInt32BE() / 2 ** 32;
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
