import { isDeepStrictEqual } from "node:util";

const UPPER_LIMITS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const LOWER_LIMITS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
/** Whether one of these is wider than another cannot be worked out, so any new one is reported. */
const OTHER_RULES = ["pattern", "format", "multipleOf", "uniqueItems", "not", "allOf", "$ref"];
const NESTED = ["items", "additionalProperties", "propertyNames"];

/**
 * What would break a caller who relies on the JSON Schema `before`, one line for each fault.
 * `side` is "input" for what the caller sends, and "output" for what they read.
 */
export function compareSchemas(side, before, after, at) {
  const [oldForms, newForms] = [formsOf(before), formsOf(after)];
  const faults = oldForms.flatMap((oldForm) => {
    if (side === "output" && oldForm.type === "null") return [];
    const candidates = newForms.filter((form) =>
      side === "input" ? covers(form, oldForm) : covers(oldForm, form),
    );
    if (candidates.length === 0) return [`${at}: is no longer ${oldForm.type ?? "anything"}`];
    // Of the forms of a union, the closest one is taken as its successor.
    return candidates
      .map((form) => compareForms(side, oldForm, form, at))
      .sort((a, b) => a.length - b.length)[0];
  });
  if (side === "input" || faults.length > 0) return faults;
  return newForms
    .filter((form) => !oldForms.some((oldForm) => covers(oldForm, form)))
    .map((form) => `${at}: may now be ${form.type ?? "anything"}`);
}

/** A union as a list of schemas with one type each. */
function formsOf(schema) {
  const { anyOf, oneOf, ...common } = schema;
  const members = anyOf ?? oneOf;
  if (members) return members.flatMap((member) => formsOf({ ...common, ...member }));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

function covers(wide, narrow) {
  if (wide.type === undefined || wide.type === narrow.type) return true;
  return wide.type === "number" && narrow.type === "integer";
}

function compareForms(side, before, after, at) {
  const own = side === "input" ? narrowedInput(before, after) : weakenedOutput(before, after);
  const fields = Object.entries(before.properties ?? {}).flatMap(([name, field]) => {
    const successor = after.properties?.[name];
    if (!successor) return [`${at}.${name}: is gone`];
    return compareSchemas(side, field, successor, `${at}.${name}`);
  });
  const nested = NESTED.flatMap((key) =>
    compareNested(side, before[key] || {}, after[key] || {}, `${at}[]`),
  );
  const positions = (before.prefixItems ?? []).flatMap((item, index) =>
    compareSchemas(side, item, after.prefixItems?.[index] ?? {}, `${at}[${index}]`),
  );
  return [
    ...[...lostValues(before, after), ...own].map((fault) => `${at}: ${fault}`),
    ...fields,
    ...nested,
    ...positions,
  ];
}

function compareNested(side, before, after, at) {
  return isDeepStrictEqual(before, after) ? [] : compareSchemas(side, before, after, at);
}

function valuesOf(schema) {
  return "const" in schema ? [schema.const] : schema.enum;
}

function lostValues(before, after) {
  const kept = valuesOf(after);
  return (valuesOf(before) ?? [])
    .filter((value) => kept && !kept.includes(value))
    .map((value) => `lost the value ${value}`);
}

function narrowedInput(before, after) {
  const tighter = [
    ...UPPER_LIMITS.filter((key) => after[key] < (before[key] ?? Infinity)),
    ...LOWER_LIMITS.filter((key) => after[key] > (before[key] ?? -Infinity)),
    ...OTHER_RULES.filter((key) => key in after && !isDeepStrictEqual(before[key], after[key])),
  ];
  const faults = [
    ...tighter.map((key) => `has a tighter ${key}`),
    ...missingFrom(before.required, after.required).map((name) => `now requires ${name}`),
  ];
  if (valuesOf(after) && !valuesOf(before)) faults.push("now takes only listed values");
  if (after.additionalProperties === false && before.additionalProperties !== false)
    faults.push("now refuses unknown fields");
  if ("default" in before && !isDeepStrictEqual(before.default, after.default))
    faults.push("has another default");
  return faults;
}

function weakenedOutput(before, after) {
  const faults = missingFrom(after.required, before.required)
    .filter((name) => after.properties?.[name])
    .map((name) => `may now lack ${name}`);
  if (before.format && before.format !== after.format) faults.push("has another format");
  return faults;
}

/** Those of `wanted` that `list` does not hold. */
export function missingFrom(list = [], wanted = []) {
  return wanted.filter((item) => !list.includes(item));
}
