import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { SCAN_METHODS, SCAN_REASONS, SCAN_RESULTS } from "../../door/rules.ts";
import { cardColours, cardFaces } from "../../wedding/card-design.ts";
import { LINK_PAYMENTS } from "../../wedding/link-payment.ts";
import { done, flag, id, instant, line, listOf, paging } from "../fields.ts";
import { defineRoute } from "../route.ts";

export const MAX_SCANNERS = 50;

const scanner = z.object({
  id,
  name: z.string(),
  groups: z.array(z.string()),
  sectionId: id.nullable(),
  lastSeenAt: instant.nullable(),
});
export type ScannerView = z.output<typeof scanner>;

/** The code and the link are given once and cannot be read again. */
const scannerWithKeys = scanner.extend({ code: z.string(), link: z.string() });
export type ScannerWithKeys = z.output<typeof scannerWithKeys>;

const scannerDetails = z.object({
  name: line(60).min(1),
  sectionId: id.nullish().describe("Without it the door admits every section"),
  /** None means every group. The empty name stands for guests who have no group. */
  groups: z.array(line(60)).max(200).optional(),
});
export type ScannerDetails = z.output<typeof scannerDetails>;

export const listScanners = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/scanners",
  summary: "List the event's scanner accounts",
  roles: HOSTS,
  live: ["door"],
  input: z.object(paging),
  example: {},
  output: listOf(scanner),
});

export const createScanner = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/scanners",
  summary: "Make a scanner account for one door",
  roles: HOSTS,
  cookieOnly: true,
  input: scannerDetails,
  example: { name: "باب النساء", groups: ["النساء"] },
  output: scannerWithKeys,
});

export const reissueScanner = defineRoute({
  method: "POST",
  path: "/api/scanners/:scannerId/reissue",
  summary: "Replace a scanner's code and link, and sign its phones out",
  roles: HOSTS,
  cookieOnly: true,
  output: scannerWithKeys,
});

export const revokeScanner = defineRoute({
  method: "DELETE",
  path: "/api/scanners/:scannerId",
  summary: "Revoke a scanner account; its scans stay in the log",
  roles: HOSTS,
  output: done,
});

const arrivals = z.object({
  /** The seats of those who accepted. */
  expectedSeats: z.number(),
  arrivedSeats: z.number(),
  /** Those of `arrivedSeats` that were admitted before the event's day. */
  rehearsalSeats: z.number(),
  /** People who were let in with no invitation. They count by door and time, but not in `arrivedSeats`. */
  walkInSeats: z.number(),
  byDoor: z.array(z.object({ door: z.string(), seats: z.number() })),
  bySection: z.array(
    z.object({ section: z.string(), expectedSeats: z.number(), arrivedSeats: z.number() }),
  ),
  byGroup: z.array(
    z.object({ group: z.string(), expectedSeats: z.number(), arrivedSeats: z.number() }),
  ),
  /** Quarters of an hour, up to the latest arrival. */
  byTime: z.array(z.object({ from: instant, seats: z.number() })),
  /** Passes on which doors without signal let in more people than they hold. */
  overAdmitted: z.array(
    z.object({
      guestId: id,
      name: z.string(),
      seats: z.number(),
      arrivedSeats: z.number(),
      doors: z.array(z.string()),
    }),
  ),
});
export type Arrivals = z.output<typeof arrivals>;

export const getArrivals = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/arrivals",
  summary: "Count arrivals by door, section, group and time",
  roles: HOSTS,
  live: ["door", "guests"],
  output: arrivals,
});

const scan = z.object({
  id,
  guestId: id.nullable(),
  guestName: z.string().nullable(),
  walkInName: z.string().nullable(),
  door: z.string(),
  result: z.enum(SCAN_RESULTS),
  reason: z.enum(SCAN_REASONS).nullable(),
  seats: z.number(),
  undoneSeats: z.number(),
  method: z.enum(SCAN_METHODS),
  override: z.boolean(),
  note: z.string(),
  offline: z.boolean(),
  scannedAt: instant,
});
export type ScanView = z.output<typeof scan>;

export const listScans = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/scans",
  summary: "Read the log of scans, latest first",
  roles: HOSTS,
  live: ["door"],
  input: z.object({ ...paging, override: flag.optional() }),
  example: {},
  output: listOf(scan),
});

export const undoScan = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/scans/:scanId/undo",
  summary: "Take an admission back, so that the pass opens the door again",
  roles: HOSTS,
  output: done,
});

export const clearRehearsal = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/scans/clear-rehearsal",
  summary: "Take back every admission from before the event's day",
  roles: HOSTS,
  output: z.object({ cleared: z.number() }),
});

const printedGuest = z.object({
  id,
  name: z.string(),
  group: z.string(),
  table: z.string(),
  phoneEnd: z.string(),
  seats: z.number(),
  sectionId: id.nullable(),
  confirmed: z.boolean(),
  pass: z.string().describe("Empty while it waits to be paid for"),
  linkPayment: z.enum(LINK_PAYMENTS),
});
export type PrintedGuest = z.output<typeof printedGuest>;

/** A card's look, for white paper. A section with no card of its own takes the one of no section. */
const printedLook = z.object({
  sectionId: id.nullable(),
  colours: cardColours,
  faces: cardFaces,
  /** SVG */
  ornament: z.string().nullable(),
});
export type PrintedLook = z.output<typeof printedLook>;

export const getPrintList = defineRoute({
  method: "GET",
  path: "/api/events/:eventId/print-list",
  summary: "Everyone who has not declined, with their pass, for printing",
  roles: HOSTS,
  cookieOnly: true,
  output: z.object({ guests: z.array(printedGuest), looks: z.array(printedLook) }),
  longOutput: true,
});
