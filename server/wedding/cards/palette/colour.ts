import { contrast, READABLE_CONTRAST } from "#shared/wedding/contrast";

/** Red, green and blue, each from 0 to 255. Everywhere else a colour is written `#rrggbb`. */
export type Channels = [red: number, green: number, blue: number];

export const BLACK = "#000000";
export const WHITE = "#ffffff";

const MIX_STEPS = 50;
/** Channels that differ by less than this make a grey. */
const GREY_SPREAD = 12;

export function channelsOf(colour: string): Channels {
  const value = Number.parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function colourOf(channels: number[]): string {
  return `#${Buffer.from(channels.map(Math.round)).toString("hex")}`;
}

/** Whether white reads better on it than black. */
export function isDark(colour: string): boolean {
  return contrast(colour, WHITE) > contrast(colour, BLACK);
}

/** `share` is how much of `other` goes in, from 0 to 1. */
export function mix(colour: string, other: string, share: number): string {
  const target = channelsOf(other);
  return colourOf(
    channelsOf(colour).map((channel, at) => channel + ((target[at] ?? 0) - channel) * share),
  );
}

/** The same hue with at least this saturation, from 0 to 1. A grey has no hue, and stays grey. */
export function saturate(colour: string, least: number): string {
  const channels = channelsOf(colour);
  const highest = Math.max(...channels);
  const spread = highest - Math.min(...channels);
  if (spread < GREY_SPREAD) return colour;
  const stretch = Math.max(1, (least * highest) / spread);
  return colourOf(channels.map((channel) => highest - (highest - channel) * stretch));
}

/** Moves a colour towards another, no further than it takes to be good enough. */
export function mixUntil(
  colour: string,
  other: string,
  isEnough: (mixed: string) => boolean,
): string {
  for (let step = 0; step < MIX_STEPS; step++) {
    const mixed = mix(colour, other, step / MIX_STEPS);
    if (isEnough(mixed)) return mixed;
  }
  return other;
}

/**
 * The colour itself if it can be read on the background, or else a darker or lighter shade of it.
 * There always is one: black or white reaches the default ratio on any colour.
 */
export function readableOn(background: string, colour: string, ratio = READABLE_CONTRAST): string {
  const extreme = isDark(background) ? WHITE : BLACK;
  return mixUntil(colour, extreme, (shade) => contrast(shade, background) >= ratio);
}
