import { asc, inArray } from "drizzle-orm";
import { expect } from "vitest";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { outbox } from "#shared/schema/outbox";
import { newPhone } from "./people.ts";

/** Queues `count` messages, by default invitations to new phones, and gives their rows. */
export async function queue(app, host, count, draft = {}) {
  const drafts = Array.from({ length: count }, () => ({
    kind: "invitation",
    phone: newPhone(),
    text: "دعوة",
    ...draft,
  }));
  const ids = await queueMessages(app.ctx, host?.id ?? null, drafts);
  return reread(
    app,
    ids.map((id) => ({ id })),
  );
}

export function reread(app, messages) {
  const ids = messages.map((message) => message.id);
  return app.db.select().from(outbox).where(inArray(outbox.id, ids)).orderBy(asc(outbox.position));
}

/** How many are in each status, with `delivered` and `read` counted as `sent`. */
export async function tally(app, messages) {
  const counts = {};
  for (const { status } of await reread(app, messages)) {
    const key = status === "delivered" || status === "read" ? "sent" : status;
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return counts;
}

/** Waits until all have left, and gives their rows. */
export async function allSent(app, messages) {
  await expect.poll(() => tally(app, messages)).toEqual({ sent: messages.length });
  return reread(app, messages);
}
