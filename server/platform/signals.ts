import type { Context } from "./context.ts";
import { together } from "./database.ts";

/** An event that one feature emits and others listen to, so that it need not import them. */
export interface Signal<Payload> {
  name: string;
  /** Never set: it only carries the type. */
  payload?: Payload;
}

export interface Listener {
  signal: string;
  run(ctx: Context, payload: never): Promise<void>;
}

export function defineSignal<Payload>(name: string): Signal<Payload> {
  return { name };
}

export function on<Payload>(
  signal: Signal<Payload>,
  run: (ctx: Context, payload: Payload) => Promise<unknown>,
): Listener {
  return { signal: signal.name, run: async (ctx, payload) => void (await run(ctx, payload)) };
}

/** Listeners run in turn and in the emitter's transaction: when one throws, all is undone. */
export async function emit<Payload>(
  ctx: Context,
  signal: Signal<Payload>,
  payload: NoInfer<Payload>,
): Promise<void> {
  for (const run of ctx.listeners.get(signal.name) ?? []) await run(ctx, payload as never);
}

/** `emit` for a hot path whose listeners do not depend on each other: they share round trips. */
export async function emitAtOnce<Payload>(
  ctx: Context,
  signal: Signal<Payload>,
  payload: NoInfer<Payload>,
): Promise<void> {
  await together((ctx.listeners.get(signal.name) ?? []).map((run) => run(ctx, payload as never)));
}
