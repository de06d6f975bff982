import type { Response } from "express";
import { LIVE_TOPICS, type LiveTopic } from "#shared/basics/domain";
import { PROGRESS_EVENT, type ProgressReport } from "#shared/basics/progress";
import { afterCommit, type Context } from "./context.ts";
import type { ReportProgress } from "./pieces.ts";

const HEARTBEAT_MS = 25_000;
const PROGRESS_EVERY_MS = 400;

/** Wakes the subscribers of a bus topic in every process, once the transaction has committed. */
export function wake(ctx: Context, topic: string): void {
  afterCommit(ctx, () => ctx.bus.publish(topic));
}

function busTopic(accountId: string | null, topic: LiveTopic | typeof PROGRESS_EVENT): string {
  return `live:${accountId ?? "system"}:${topic}`;
}

/** Tells an account's open screens to fetch again. A null account means the admins. */
export function announce(ctx: Context, accountId: string | null, ...topics: LiveTopic[]): void {
  for (const topic of topics) wake(ctx, busTopic(accountId, topic));
}

/**
 * Tells an account's open screens how far its request to `path` is. The reports travel outside the
 * request's transaction, to whichever process a screen talks to.
 */
export function progressReporter(
  { bus }: Context,
  accountId: string,
  path: string,
): ReportProgress {
  let reportedAt = -Infinity;
  return (progress) => {
    const isLast = progress.done === progress.total;
    if (!isLast && performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    const report: ProgressReport = { ...progress, path };
    bus.publish(busTopic(accountId, PROGRESS_EVENT), JSON.stringify(report));
  };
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
  const subscriptions = accountIds.flatMap((accountId) => [
    ...LIVE_TOPICS.map((topic) =>
      ctx.bus.subscribe(busTopic(accountId, topic), () => response.write(`data: ${topic}\n\n`)),
    ),
    ctx.bus.subscribe(busTopic(accountId, PROGRESS_EVENT), (report) => {
      if (report) response.write(`event: ${PROGRESS_EVENT}\ndata: ${report}\n\n`);
    }),
  ]);
  response.on("close", () => {
    clearInterval(heartbeat);
    for (const unsubscribe of subscriptions) unsubscribe();
  });
}
