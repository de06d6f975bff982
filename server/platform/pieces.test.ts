import { expect, test } from "vitest";
import { jsonInPieces } from "./http/send-pieces.ts";
import { groupInPieces, inPieces, PIECE_SIZE, sortInPieces } from "./pieces.ts";
import { TenantQueues } from "./tenant-queues.ts";

const numbers = (length) => Array.from({ length }, (_, at) => at);

test("other work gets a turn between two pieces, and not before the first", async () => {
  const order = [];
  setImmediate(() => order.push("other"));
  for await (const piece of inPieces(numbers(PIECE_SIZE + 1))) order.push(piece.length);
  expect(order).toEqual([PIECE_SIZE, "other", 1]);
});

test("a sort in pieces gives the order of an ordinary one, ties too", async () => {
  const items = numbers(3 * PIECE_SIZE + 1);
  const compare = (a, b) => ((a * 37) % 101) - ((b * 37) % 101);
  expect(await sortInPieces(items, compare)).toEqual(items.toSorted(compare));
});

test("groups made in pieces are those of an ordinary grouping", async () => {
  const [items, keyOf] = [numbers(3 * PIECE_SIZE), (number) => number % (PIECE_SIZE + 1)];
  expect(await Array.fromAsync(groupInPieces(items, keyOf))).toEqual([
    ...Map.groupBy(items, keyOf),
  ]);
});

test.each([0, 2])("JSON in pieces is the same text, with an indent of %i", async (indent) => {
  const long = numbers(3000).map((id) => ({ id, note: "سطر\nوسطر".repeat(5), tags: [id] }));
  const fields = {
    at: new Date(0),
    none: [],
    gone: undefined,
    name: "هند",
    one: { a: null },
    long,
  };
  const pieces = await Array.fromAsync(jsonInPieces({ ...fields, long: long.values() }, indent));
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.join("")).toBe(JSON.stringify(fields, null, indent));
});

test("a tenant's tasks wait for its own, even one that fails, and not for another's", async () => {
  const queues = new TenantQueues(1);
  const [first, started] = [Promise.withResolvers(), []];
  const failing = queues.run("a", () => first.promise);
  const second = queues.run("a", async () => started.push("a"));
  await queues.run("b", async () => started.push("b"));
  expect(started).toEqual(["b"]);

  first.reject(new Error("failed"));
  await expect(failing).rejects.toThrow("failed");
  await second;
  expect(started).toEqual(["b", "a"]);
});
