import { z } from "zod";

// None of these is an address, so a route that calls what it is given can reach nothing with them.
const ODD_TEXTS = [
  "",
  " \n\t",
  "a\0b",
  "a\ud800b",
  "ـــ",
  "\u064e\u0651\u200f",
  "%_\\'\"<{{$&",
  "__proto__",
  "constructor",
  "ع".repeat(20_000),
];

const DAYS = ["0000-01-01", "0027-03-01", "2207-03-01", "9999-12-31", "2031-02-30"];
const TIMES = DAYS.flatMap((day) => [day, `${day}T23:59:59-12:00`]);
const NUMBERS = [0, -1, 0.5, 1e-9, 2 ** 31, -(2 ** 31) - 1, Number.MAX_SAFE_INTEGER, 1e308];
const WRONG_TYPES = [undefined, null, true, false, [], {}, [null], [[]], { toString: null }];
const NOBODYS_ID = "00000000-0000-0000-0000-000000000000";

export const ODD_IDS = ["%00", "%ED%A0%80", "%", "-1", "__proto__", "9".repeat(2000), NOBODYS_ID];

export const ODD_BODIES = [
  "",
  "null",
  "[]",
  "{",
  '"\\ud800"',
  '{"__proto__":{"length":1}}',
  "[".repeat(20_000) + "]".repeat(20_000),
  "\0\0\0\0",
  Buffer.from([0xff, 0xfe, 0x00, 0xd8, 0x80]),
  // Files that stop after their signature.
  ...["\x89PNG\r\n\x1a\n", "\xff\xd8\xff\xe0", "PK\x03\x04", "%PDF-1.7", "\0\0\0\x18ftypmp42"].map(
    (start) => Buffer.from(start, "latin1"),
  ),
];

/** A JSON Schema and each of its alternatives. */
function formsOf(schema = {}) {
  return [schema, ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []).flatMap(formsOf)];
}

/** Values for one field. Text, dates and numbers go to fields of their type, and the rest to all. */
function oddValues(forms, usual) {
  const is = (...types) => forms.some(({ type }) => !type || types.includes(type));
  const limits = forms.flatMap(({ minimum, maximum }) => [minimum ?? [], maximum ?? []].flat());
  const longest = forms.flatMap(({ maxLength }) => (maxLength ? "ﷺ".repeat(maxLength) : []));
  const mostItems = forms.find(({ maxItems }) => maxItems)?.maxItems ?? 1000;
  return [
    ...WRONG_TYPES,
    ...(is("string") ? [...ODD_TEXTS, ...longest, NOBODYS_ID] : ["x"]),
    ...(is("integer", "number") ? [...NUMBERS, ...limits] : [1]),
    ...(typeof usual === "string" ? [`${usual}\0`, `${usual}\udc00`] : []),
    ...(Array.isArray(usual) ? [Array(mostItems).fill(usual[0]), [...usual, ...usual]] : []),
  ];
}

/** Every `{path, values}` of an input: its example's fields at any depth, and the optional ones. */
export function fieldsOf(input, example) {
  function visit(schemas, usual, path) {
    const forms = schemas.flatMap(formsOf);
    const children = (key) =>
      forms.flatMap((form) => (key === 0 ? form.items : form.properties?.[key]) ?? []);
    const named = forms.flatMap(({ properties = {} }) => Object.keys(properties));
    const isObject = usual && typeof usual === "object" && !Array.isArray(usual);
    const keys = isObject
      ? new Set([...named, ...Object.keys(usual)])
      : children(0).length
        ? [0]
        : [];

    const inner = [...keys].flatMap((key) => visit(children(key), usual?.[key], [...path, key]));
    if (path.length === 0) return inner;
    // A field is taken for a date when it refuses plain words.
    const takesWords = input.safeParse(withValue(example, path, "كلام")).success;
    const typed = forms.filter(({ anyOf, oneOf, allOf }) => !(anyOf ?? oneOf ?? allOf));
    return [{ path, values: [...oddValues(typed, usual), ...(takesWords ? [] : TIMES)] }, ...inner];
  }
  return visit([z.toJSONSchema(input, { io: "input", unrepresentable: "any" })], example, []);
}

/** A copy of `whole` with the value at `path` replaced. */
export function withValue(whole, [key, ...rest], value) {
  const inner = rest.length > 0 ? withValue(whole?.[key], rest, value) : value;
  return key === 0 ? [inner, ...(whole ?? []).slice(1)] : { ...whole, [key]: inner };
}
