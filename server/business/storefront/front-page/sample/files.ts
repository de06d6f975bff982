import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { stockCardOf, stockVersion, versionOf } from "#server/wedding/cards/drawing/card-version";
import { drawSample } from "#server/wedding/cards/drawing/draw-sample";
import { cachedPicture } from "#server/wedding/cards/drawing/picture-cache";
import { mediaOf, type Versioned } from "#server/wedding/cards/files/send-media";
import { calendarFile } from "#server/wedding/invitation/calendar-file";
import { drawPass, passVersion } from "#server/wedding/passes/draw-pass";
import type { Sample } from "./read-sample.ts";

export const THUMBNAIL = { width: 360, height: 450 };
const CARD_WIDTH = 720;

interface Picture {
  version: string;
  draw(): Promise<Buffer>;
}

export function samplePicture({ card, event, guest }: Sample, width: number): Picture {
  const stock = stockCardOf(card, event, guest);
  const version = versionOf("sample", stockVersion(stock), width);
  return { version, draw: () => cachedPicture(version, () => drawSample(stock, guest, width)) };
}

function pictureNamed(sample: Sample, name: string): Picture | undefined {
  const { event, guest, card } = sample;
  if (name === "thumbnail.jpg") return samplePicture(sample, THUMBNAIL.width);
  if (name === "card" || name === "cover.jpg") return samplePicture(sample, CARD_WIDTH);
  if (name !== "pass.jpg" || guest.rsvp !== "accepted") return undefined;
  return { version: passVersion(event, guest, card), draw: () => drawPass(event, guest, card) };
}

function sampleCalendar(ctx: Context, { event, path }: Sample): Versioned {
  const stored = { ...event, durationHours: 5, revision: 0 };
  const link = ctx.config.PUBLIC_URL + path;
  const entry = { id: "sample", title: "", link, language: "ar", now: ctx.clock.now() } as const;
  const text = calendarFile(stored, entry) ?? "";
  return {
    version: versionOf(text),
    open: async () => mediaOf("text/calendar; charset=utf-8", Buffer.from(text)),
  };
}

/** The files that an invitation page refers to, under the same names, and a thumbnail. */
export function sampleFile(ctx: Context, sample: Sample, name: string): Versioned {
  if (name === "calendar.ics") return sampleCalendar(ctx, sample);
  const picture = pictureNamed(sample, name);
  if (!picture) throw notFound();
  return {
    version: picture.version,
    open: async () => mediaOf("image/jpeg", await picture.draw()),
  };
}

export function sampleFileUrl(ctx: Context, sample: Sample, name: string): string {
  return `${sample.path}/${name}?v=${sampleFile(ctx, sample, name).version}`;
}
