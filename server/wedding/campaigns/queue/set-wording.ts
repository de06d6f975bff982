import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import type { Wording } from "#shared/message/wording";
import { wordings } from "#shared/schema/campaigns";
import { reviseQueue } from "./revise-queue.ts";

export function setWording(
  ctx: Context,
  actorId: string,
  eventId: string,
  wording: Wording,
): Promise<Wording> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    await tx.db
      .insert(wordings)
      .values({ ...wording, eventId })
      .onConflictDoUpdate({ target: wordings.eventId, set: wording });
    await reviseQueue(tx, event);
    announce(tx, event.hostId, "events");
    return wording;
  });
}
