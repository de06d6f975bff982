import type { Response } from "express";
import { LIVE_TOPICS, type LiveTopic } from "#shared/basics/domain";
import { afterCommit, type Context } from "./context.ts";

const HEARTBEAT_MS = 25_000;

/** Wakes the subscribers of a bus topic in every process, once the transaction has committed. */
export function wake(ctx: Context, topic: string): void {
  afterCommit(ctx, () => ctx.bus.publish(topic));
}

function busTopic(accountId: string | null, topic: LiveTopic): string {
  return `live:${accountId ?? "system"}:${topic}`;
}

/** Tells an account's open screens to fetch again. A null account means the admins. */
export function announce(ctx: Context, accountId: string | null, ...topics: LiveTopic[]): void {
  for (const topic of topics) wake(ctx, busTopic(accountId, topic));
}

/** Streams what is announced to these accounts as server-sent events, each naming a topic. */
export function streamLive(ctx: Context, response: Response, accountIds: (string | null)[]): void {
  if (response.destroyed) return;
  response.setHeader("Content-Type", "text/event-stream");
  response.set({
    "Cache-Control": "no-store, no-transform",
    "X-Accel-Buffering": "no",
  });
  response.write("retry: 2000\n\n");
  const heartbeat = setInterval(() => response.write(":\n\n"), HEARTBEAT_MS);
  const subscriptions = accountIds.flatMap((accountId) =>
    LIVE_TOPICS.map((topic) =>
      ctx.bus.subscribe(busTopic(accountId, topic), () => response.write(`data: ${topic}\n\n`)),
    ),
  );
  response.on("close", () => {
    clearInterval(heartbeat);
    for (const unsubscribe of subscriptions) unsubscribe();
  });
}
