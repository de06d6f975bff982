import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import type { Design } from "#server/wedding/cards/designs/read-designs";
import { STOCK_SIZE, stockLayout } from "#server/wedding/cards/drawing/stock-designs";
import { SAMPLE_GUEST } from "#server/wedding/cards/sample-guest";
import type { PageData } from "#server/wedding/invitation/page/read-page";
import { DAY, DEFAULT_ZONE, HOUR, instantOf, later } from "#shared/basics/dates";
import { sampleWording } from "./wording.ts";

export const SAMPLE_SEATS = 3;
const THURSDAY = 4;
const TIME = "20:30";

/** An invitation that exists only in its address. */
export interface Sample extends Pick<PageData, "event" | "guest"> {
  design: Design;
  card: NonNullable<PageData["card"]>;
  path: string;
}

/** `seats` is the answer: 0 declines, and undefined has not answered. */
export function samplePath(design: Design, seats?: number): string {
  return `/sample/${design.id}${seats === undefined ? "" : `.${seats}`}`;
}

/** Reads the last part of a `samplePath`, or throws 404. */
export function readSample(ctx: Context, name: string): Sample {
  const [, id = "", answer] = /^([^.]+)(?:\.(\d))?$/.exec(name) ?? [];
  const design = listDesigns().find((each) => each.id === id);
  const seats = answer === undefined ? undefined : Number(answer);
  if (!design || Number(seats) > SAMPLE_SEATS) throw notFound("لا توجد دعوة على هذا العنوان.");
  const startsAt = instantOf({ date: sampleDay(ctx.clock.now()), time: TIME }, DEFAULT_ZONE);
  return {
    design,
    path: samplePath(design, seats),
    guest: {
      ...SAMPLE_GUEST,
      seats: SAMPLE_SEATS,
      table: "",
      rsvp: seats === undefined ? "pending" : seats > 0 ? "accepted" : "declined",
      acceptedSeats: seats ?? 0,
      congratulation: "",
    },
    event: {
      ...sampleWording(design),
      zone: DEFAULT_ZONE,
      startsAt,
      endsAt: later(startsAt, 5 * HOUR),
      mapUrl: "",
      note: "",
      qrEntry: true,
      timeText: "",
      rules: [],
      contactPhone: "",
      showSeats: false,
      sectionName: null,
      rsvpDeadline: null,
      cancelledAt: null,
    },
    card: {
      id: design.id,
      type: "image",
      design: design.id,
      colourway: null,
      palette: null,
      ...STOCK_SIZE,
      hasPoster: false,
      layout: stockLayout(design.id),
    },
  };
}

/** A Thursday two months on. It changes once a month, and so do the pictures that print it. */
function sampleDay(now: Date): string {
  const tenth = new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 2, 10));
  const daysOn = (THURSDAY - tenth.getUTCDay() + 7) % 7;
  return later(tenth, daysOn * DAY)
    .toISOString()
    .slice(0, 10);
}
