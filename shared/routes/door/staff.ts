import { z } from "zod";
import { MAX_SEATS } from "../../basics/domain.ts";
import { CLOSURES, SCAN_METHODS, SCAN_REASONS, SCAN_RESULTS } from "../../door/rules.ts";
import { GUEST_TEXT_LIMITS } from "../../wedding/guest-rules.ts";
import { done, id, instant, line, whole } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";

/** A scanner's list travels in this many parts, so that only the changed ones are sent again. */
export const LIST_PARTS = 256;
export const MAX_SYNC_RECORDS = 100;

const STAFF = ["scanner"] as const;
const EXAMPLE_ID = "3f0c7a52-9d1e-4b68-a7c4-5e2b8d90f1a6";

/** All that staff may know of a guest. */
const doorGuest = z.object({
  id,
  name: z.string(),
  group: z.string(),
  table: z.string(),
  /** The last four digits of the phone, if they have one. */
  phoneEnd: z.string(),
  /** The seats on the pass: none when the guest declined. */
  seats: z.number(),
  arrivedSeats: z.number(),
  lastEntry: z.object({ at: z.string(), door: z.string() }).nullable(),
});
export type DoorGuest = z.output<typeof doorGuest>;

/** Where a guest at the wrong door belongs. Only an event with sections gives it. */
const directions = z.object({
  /** Null for a guest with no section. */
  section: z.string().nullable(),
  doors: z.array(z.string()),
  /** Their section has ended. */
  over: z.boolean(),
});
export type Directions = z.output<typeof directions>;

const verdict = z.object({
  result: z.enum(SCAN_RESULTS),
  reason: z.enum(SCAN_REASONS).nullable(),
  /** How many people this scan let in. */
  seats: z.number(),
  guest: doorGuest.nullable(),
  group: z.string().nullable(),
  directions: directions.optional(),
});
export type Verdict = z.output<typeof verdict>;

const seats = whole(1, MAX_SEATS).optional();

export const checkIn = defineRoute({
  method: "POST",
  path: "/api/checkins",
  summary: "Scan a pass; without `seats`, everyone left on it is admitted",
  roles: STAFF,
  input: z.object({ pass: z.string(), scanId: id, seats }),
  example: { pass: "4820175539061248807315529046", scanId: EXAMPLE_ID },
  output: verdict,
});

export const admitGuest = defineRoute({
  method: "POST",
  path: "/api/door/guests/:guestId/admit",
  summary: "Admit a guest who was found by name, or override a refusal",
  roles: STAFF,
  input: z.object({
    scanId: id,
    seats,
    override: z.boolean().optional(),
    note: line(120).optional(),
  }),
  example: { scanId: EXAMPLE_ID },
  output: verdict,
});

/** A scan that a door decided by itself, without the server. */
const offlineScan = z.object({
  kind: z.literal("scan"),
  eventId: id,
  scanId: id,
  guestId: id.nullable(),
  result: z.enum(SCAN_RESULTS),
  reason: z.enum(SCAN_REASONS).nullable(),
  seats: z.int().min(0).max(MAX_SEATS),
  method: z.enum(SCAN_METHODS),
  override: z.boolean(),
  note: line(120),
  /** By the door's own clock. Any year is taken, so that a wrong clock cannot block a sync. */
  at: z.string().refine((text) => !Number.isNaN(Date.parse(text))),
});
export type OfflineScan = z.output<typeof offlineScan>;

/** People with no invitation. The door decides alone, with or without signal. */
export const walkInRecord = offlineScan.pick({ eventId: true, scanId: true, at: true }).extend({
  kind: z.literal("walk_in"),
  name: line(GUEST_TEXT_LIMITS.name).min(1),
  seats: z.int().min(1).max(MAX_SEATS),
});
export type WalkIn = z.output<typeof walkInRecord>;

/** Undoes an admission, except for `keep` of its seats. */
const undo = z.object({
  kind: z.literal("undo"),
  eventId: id,
  scanId: id,
  keep: z.int().min(0).max(MAX_SEATS),
});

const doorRecord = z.discriminatedUnion("kind", [offlineScan, undo, walkInRecord]);
export type DoorRecord = z.output<typeof doorRecord>;

const door = z.object({
  id,
  name: z.string(),
  groups: z.array(z.string()),
  eventId: id,
  eventTitle: z.string(),
  zone: z.string(),
  closure: z.enum(CLOSURES).nullable(),
  /** When the scanner must wipe its list, with or without signal. */
  closesAt: instant.nullable(),
  /**
   * Scans before `endsAt` are a rehearsal, as all are while it is null. `seats` are those that such
   * scans still hold. A store that an earlier release saved has neither.
   */
  rehearsal: z.object({ endsAt: instant.nullable(), seats: z.number() }).optional(),
  /** Whether staff may admit people who are not on the list. An earlier release's store lacks it. */
  walkIns: z.boolean().optional(),
});
export type DoorView = z.output<typeof door>;

const listPart = z.object({
  index: z.number(),
  digest: z.string(),
  guests: z.array(doorGuest.extend({ passHash: z.string() })),
  /** The passes of other doors. */
  elsewhere: z.array(
    z.object({ passHash: z.string(), group: z.string(), directions: directions.optional() }),
  ),
});
export type ListPart = z.output<typeof listPart>;

export const syncDoor = defineRoute({
  method: "POST",
  path: "/api/door/sync",
  summary:
    "Hand in offline scans, walk-ins and undos, in order, and get the changed parts of the list",
  roles: STAFF,
  maxJsonBytes: 128 * 1024,
  input: z.object({
    records: z.array(doorRecord).max(MAX_SYNC_RECORDS),
    /** The digest of each part that the scanner holds, by its index. */
    digests: z.array(z.string().max(32)).max(LIST_PARTS),
  }),
  example: { records: [], digests: [] },
  output: z.object({ door, now: instant, parts: z.array(listPart) }),
  longOutput: true,
});

export const signInByLink = defineRoute({
  method: "POST",
  path: "/api/door/sign-in",
  summary: "Sign door staff in with the key from their link",
  roles: "public",
  session: true,
  input: z.object({ key: z.string().max(100) }),
  example: { key: "9c1f4e7ab2d84f60a35be8d1c07f2a94" },
  output: done,
});

export const scannerManifest = defineRoute({
  method: "GET",
  path: "/scanner.webmanifest",
  summary: "What a phone needs to install the scanner",
  roles: "public",
  output: raw("application/manifest+json"),
});
