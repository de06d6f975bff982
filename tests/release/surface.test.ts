import { describe, expect, test } from "vitest";
import { useApp } from "../support/app.ts";
import { compareSurfaces } from "./compare-surfaces.ts";
import { readSurface } from "./read-surface.ts";
import { RELEASES } from "./releases.ts";

/** Deliberate corrections of a release: the line that the comparison gives, and the reason for it. */
const CORRECTIONS: { release: string; fault: string; reason: string }[] = [
  ...[
    "POST /api/events input.rsvpDeadline",
    "PATCH /api/events/{eventId} input.rsvpDeadline",
    "POST /api/events/{eventId}/send input.sendAt",
    "POST /api/events/{eventId}/send/review input.sendAt",
    "POST /api/campaigns/{campaignId}/approve input.sendAt",
  ].map((field) => ({
    release: "release-74549ca",
    fault: `route ${field}: has a tighter allOf`,
    reason: "A year outside 2000 to 2099 was announced or gave 500. Plain dates share the rule.",
  })),
];

const app = useApp();

const surfaceOf = (release) => ({
  openApi: release.json("openapi.json"),
  ...release.json("surface.json"),
});

test.each(RELEASES)("nothing that $name offered is removed or narrowed", async (release) => {
  const released = surfaceOf(release);
  const settings = Object.fromEntries(
    Object.entries(released.settings).map(([name, values]) => [name, Object.keys(values)]),
  );
  const faults = compareSurfaces(released, await readSurface(app, settings));
  const corrected = CORRECTIONS.filter((correction) => correction.release === release.name);
  expect(faults.sort()).toEqual(corrected.map(({ fault }) => fault).sort());
});

describe("the comparison", () => {
  const released = surfaceOf(RELEASES.find(({ name }) => name === "release-74549ca"));
  const GUESTS = "/api/events/{eventId}/guests";

  /** The faults found after `change` has been made to a copy of the release. */
  function faultsAfter(change) {
    const surface = structuredClone(released);
    const { get: list, post: add } = surface.openApi.paths[GUESTS];
    const input = add.requestBody.content["application/json"].schema;
    const output = add.responses[200].content["application/json"].schema;
    const page = list.responses[200].content["application/json"].schema;
    change({ ...surface, list, add, input, output, page });
    return compareSurfaces(released, surface);
  }
  const set = Object.assign;
  const login = ({ openApi }) => openApi.paths["/api/auth/login"].post;

  test.each([
    ["guests: is gone", (s) => delete s.openApi.paths[GUESTS].post],
    ["route GET /api/demo", (s) => set(s.demoApi, { paths: {} })],
    ["lost the role user", (s) => set(s.add, { "x-roles": ["admin"] })],
    ["lost the sign-in by key", (s) => s.add.security.shift()],
    ["is no longer public", (s) => login(s)["x-roles"].push("user")],
    ["sign-in cookie: has changed", (s) => delete s.openApi.components.securitySchemes.cookie.name],
    ["parameters.rsvp: is gone", (s) => set(s.list, { parameters: [] })],
    ["parameters: now requires", (s) => set(s.list.parameters.at(-1), { required: true })],
    ["input.note: is gone", (s) => delete s.input.properties.note],
    ["input: now requires note", (s) => s.input.required.push("note")],
    ["input: now refuses unknown", (s) => set(s.input, { additionalProperties: false })],
    ["name: has a tighter maxLength", (s) => set(s.input.properties.name, { maxLength: 5 })],
    ["name: has a tighter minLength", (s) => set(s.input.properties.name, { minLength: 5 })],
    ["name: has a tighter pattern", (s) => set(s.input.properties.name, { pattern: "^a" })],
    ["name: now takes only listed", (s) => set(s.input.properties.name, { enum: ["a"] })],
    ["name: is no longer string", (s) => set(s.input.properties.name, { type: "number" })],
    ["language: lost the value en", (s) => set(s.input.properties, { language: { enum: ["ar"] } })],
    ["output.name: is gone", (s) => delete s.output.properties.name],
    ["output: may now lack name", (s) => set(s.output, { required: [] })],
    ["name: may now be null", (s) => set(s.output.properties.name, { type: ["string", "null"] })],
    ["seats: is no longer", (s) => set(s.output.properties.seats, { type: "string" })],
    ["items[].name: is gone", (s) => delete s.page.properties.items.items.properties.name],
    ["takes a smaller body", (s) => Object.values(s.routeLimits).map((l) => l.maxBytes--)],
    ["lost the exemption", (s) => Object.values(s.routeLimits).map((l) => l.despite?.pop())],
    ["tool find_guests: is gone", (s) => delete s.mcpTools["host read"].find_guests],
    ["add_guest: now requires x", (s) => s.mcpTools["host write"].add_guest.required.push("x")],
    ["lost the event guest.arrived", (s) => s.webhookEvents.pop()],
    ["الاسم is gone or has moved", (s) => s.exportColumns.unshift("جديد")],
    ["command guests check: is gone", (s) => delete s.commands["guests check"]],
    ["lost the flag --keep-queue", (s) => s.commands.restore.pop()],
    ["setting ROLE: is gone", (s) => delete s.settings.ROLE],
    ['ROLE: "web" no longer', (s) => delete s.settings.ROLE.web],
    ['PORT: "" no longer gives 5000', (s) => set(s.settings.PORT, { "": 3000 })],
  ])("reports: %s", (fault, change) => {
    expect(faultsAfter(change)).toContainEqual(expect.stringContaining(fault));
  });

  test("lets additions and wider input pass", () => {
    const faults = faultsAfter(({ openApi, add, input, output, ...surface }) => {
      openApi.paths["/api/new"] = { post: add };
      add["x-roles"].push("planner");
      add.parameters.push({ name: "dryRun", in: "query", schema: { type: "boolean" } });
      input.properties.nickname = { type: "string" };
      input.properties.name = { anyOf: [{ type: "string" }, { type: "null" }] };
      input.required = [];
      output.properties.nickname = { type: "string" };
      output.required.push("nickname");
      output.properties.rsvp.enum.push("maybe");
      surface.webhookEvents.push("guest.left");
      surface.exportColumns.push("جديد");
      surface.commands.backup.push("--quiet");
      surface.settings.ROLE.mailer = "mailer";
    });
    expect(faults).toEqual([]);
  });
});
