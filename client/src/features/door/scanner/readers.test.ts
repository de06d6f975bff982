import { searchOver } from "@shared/door/search-guests.ts";
import { expect, test } from "vitest";
import { readKeys } from "./key-reader.ts";
import { trackNewCodes } from "./track-new-codes.ts";

const PASS = "4820175539061248807315529046";

function type(keys, { gap = 10, inField = false } = {}) {
  const read = readKeys();
  return keys
    .map((key, index) => read({ code: "", ...key, timeStamp: index * gap }, inField))
    .filter((text) => text !== null);
}

const keysOf = (text) => [...text].map((key) => ({ key }));
const ENTER = { key: "Enter" };

test("a hand-held scanner is read under any layout, with or without its Enter", () => {
  const under = (layout) =>
    [...PASS].map((digit) => ({ key: layout[digit], code: `Digit${digit}` }));
  expect(type([...under("٠١٢٣٤٥٦٧٨٩"), ENTER])).toEqual([PASS, ""]);
  expect(type(under("à&é\"'(-è_ç"), { inField: true })).toEqual([PASS]);
});

test("a scanner's other codes are reported, and a person's typing is not", () => {
  expect(type([...keysOf("اففحس://ثءشة"), ENTER])).toEqual(["اففحس://ثءشة"]);
  expect(type([...keysOf("نورة السالم"), ENTER], { inField: true })).toEqual([]);
  expect(type([...keysOf(PASS), ENTER], { gap: 400 })).toEqual([]);
});

test("a code counts once while it is held, through blur and stalls, and again after it has left", () => {
  const see = trackNewCodes();
  expect(see(["a"], 0)).toEqual(["a"]);
  expect(see([], 1000)).toEqual([]);
  expect(see(["a", "b"], 2000)).toEqual(["b"]);
  expect(see(["a"], 60_000)).toEqual([]);
  see([], 64_000);
  expect(see(["a"], 64_100)).toEqual(["a"]);
});

test("a guest is found however the name is spelt, or by the end of the phone", () => {
  const guests = [
    { name: "عبد الله الأحمد", phoneEnd: "0101" },
    { name: "نورة السالم", phoneEnd: "7342" },
  ];
  const search = searchOver(guests);
  expect(search("الاحمد عبدالله")).toEqual([guests[0]]);
  for (const query of ["نوره", "٣٤٢", "055 000 7342"]) expect(search(query)).toEqual([guests[1]]);
});
