import { isDeepStrictEqual } from "node:util";
import { compareSchemas, missingFrom } from "./compare-schemas.ts";

/** All that `before` promised and `after` does not, one line each. Additions give no line. */
export function compareSurfaces(before, after) {
  const each = (part, label, compare) => compareEach(before[part], after[part], label, compare);
  return [
    ...compareDocuments(before.openApi, after.openApi),
    ...compareDocuments(before.demoApi, after.demoApi),
    ...each("routeLimits", "limits of", compareRouteLimits),
    ...each("mcpTools", "MCP key", (tools, now, at) =>
      compareEach(tools, now, `${at} tool`, (...args) => compareSchemas("input", ...args)),
    ),
    ...lost(before.webhookEvents, after.webhookEvents, "webhooks", "event"),
    // A spreadsheet's formulas find a column by its place, so new ones go last.
    ...before.exportColumns
      .filter((column, index) => after.exportColumns[index] !== column)
      .map((column) => `export: the column ${column} is gone or has moved`),
    ...each("commands", "command", (flags, now, at) => lost(flags, now, at, "flag")),
    ...each("settings", "setting", compareSetting),
  ];
}

function compareEach(before = {}, after = {}, label, compare) {
  return Object.entries(before).flatMap(([name, value]) => {
    const at = `${label} ${name}`;
    return name in after ? compare(value, after[name], at) : [`${at}: is gone`];
  });
}

function lost(before, after, at, noun) {
  return missingFrom(after, before).map((item) => `${at}: lost the ${noun} ${item}`);
}

function compareDocuments(before, after) {
  const { securitySchemes, responses } = before.components;
  return [
    ...compareEach(operationsOf(before), operationsOf(after), "route", compareOperations),
    ...compareEach(responses, after.components.responses, "response", (response, now, at) =>
      compareContent("output", response, now, at),
    ),
    ...compareEach(securitySchemes, after.components.securitySchemes, "sign-in", (was, now, at) =>
      isDeepStrictEqual(was, now) ? [] : [`${at}: has changed`],
    ),
  ];
}

function operationsOf({ paths }) {
  return Object.fromEntries(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => [
        `${method.toUpperCase()} ${path}`,
        operation,
      ]),
    ),
  );
}

function compareOperations(before, after, at) {
  return [
    ...compareAccess(before, after, at),
    ...compareSchemas("input", parametersOf(before), parametersOf(after), `${at} parameters`),
    ...compareContent("input", before.requestBody ?? NO_BODY, after.requestBody ?? NO_BODY, at),
    ...compareContent("output", before.responses[200], after.responses[200], at),
  ];
}

const NO_BODY = { content: { "application/json": { schema: { type: "object" } } } };

function compareAccess(before, after, at) {
  const isPublic = (operation) => operation["x-roles"].length === 0;
  if (isPublic(after)) return [];
  if (isPublic(before)) return [`${at}: is no longer public`];
  const credentialsOf = ({ security }) => security.flatMap(Object.keys);
  return [
    ...lost(before["x-roles"], after["x-roles"], at, "role"),
    ...lost(credentialsOf(before), credentialsOf(after), at, "sign-in by"),
  ];
}

/** The path, query and header parameters as the fields of one object. */
function parametersOf({ parameters }) {
  return {
    type: "object",
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
}

function compareContent(side, before, after, at) {
  return compareEach(before.content, after.content, `${at} ${side}`, (was, now) =>
    compareSchemas(side, was.schema ?? {}, now.schema ?? {}, `${at} ${side}`),
  );
}

function compareRouteLimits(before, after, at) {
  const faults = lost(before.despite, after.despite, at, "exemption from the hold");
  if (before.maxBytes && !(after.maxBytes >= before.maxBytes))
    faults.push(`${at}: takes a smaller body`);
  return faults;
}

function compareSetting(before, after, at) {
  return Object.entries(before)
    .filter(([text, value]) => !isDeepStrictEqual(after[text], value))
    .map(([text, value]) => `${at}: "${text}" no longer gives ${JSON.stringify(value)}`);
}
