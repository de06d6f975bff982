import type { Wording } from "../../shared/message/wording.ts";
import { wordings } from "../../shared/schema/campaigns.ts";
import { accessEvent } from "../events/access-event.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { announce } from "../platform/live.ts";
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
