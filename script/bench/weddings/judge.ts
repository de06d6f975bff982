import { availableParallelism } from "node:os";
import { SECOND } from "#shared/basics/dates";
import { percentile, rounded } from "../results.ts";
import type { Timing } from "./crowd.ts";
import { LIMITS } from "./traffic.ts";
import type { Trial } from "./trial.ts";

export function p99Of(timings: Timing[]): number {
  const times = timings.map(({ milliseconds }) => milliseconds);
  return percentile(times, 0.99);
}

/** Empty when the weddings were held. */
export function faultsOf({ timings, lateMs, losses }: Trial): string[] {
  const p99 = p99Of(timings);
  return [
    ...(p99 < LIMITS.p99Ms ? [] : [`p99 was ${Math.round(p99)} ms`]),
    ...(lateMs <= LIMITS.lateMs ? [] : [`a message waited ${rounded(lateMs / SECOND)} s`]),
    ...losses,
  ];
}

/** The share in use of whichever is fuller: the machine's cores, or a worker's event loop. */
export function fullness({ cores }: Trial): number {
  const { product, postgres, generator, eventLoop } = cores;
  return Math.max((product + postgres + generator) / availableParallelism(), eventLoop);
}

export function describeProcessor({ cores }: Trial): string {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  return [
    `of a core: product ${percent(cores.product)} (event loop ${percent(cores.eventLoop)})`,
    `PostgreSQL ${percent(cores.postgres)}`,
    `generator and stand-in ${percent(cores.generator)}`,
  ].join(", ");
}

export function describeTimings({ timings }: Trial): string {
  const byKind = Map.groupBy(timings, ({ kind }) => kind);
  return [...byKind].map(([kind, own]) => `${kind} ${Math.round(p99Of(own))}`).join(", ");
}

export function describeTraffic({ timings, messages, seconds }: Trial): string {
  const perSecond = (count: number): number => rounded(count / seconds);
  return `${perSecond(messages)} messages and ${perSecond(timings.length)} requests a second`;
}

export function describeTrial(trial: Trial): string {
  const verdict = faultsOf(trial).join(", ") || "held";
  return [
    `${trial.weddings} weddings for ${Math.round(trial.seconds)} s: ${verdict}`,
    describeTraffic(trial),
    describeProcessor(trial),
    `p99 in ms: ${describeTimings(trial)}`,
    `product's memory ${Math.round(trial.memoryMb.product)} MB`,
  ].join("; ");
}
