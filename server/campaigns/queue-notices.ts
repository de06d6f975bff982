import { and, eq, type SQL, sql } from "drizzle-orm";
import { LANGUAGES } from "../../shared/domain.ts";
import { whenAndWhere } from "../../shared/message/compose-message.ts";
import { campaigns } from "../../shared/schema/campaigns.ts";
import type { Event } from "../../shared/schema/events.ts";
import { guests } from "../../shared/schema/guests.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import { ownerAccess } from "../events/access-event.ts";
import type { Context } from "../platform/context.ts";
import { MAY_HAVE_ARRIVED, roundOf } from "./follow-up-rules.ts";
import { queueFollowUp } from "./queue-follow-up.ts";
import { reviseQueue } from "./revise-queue.ts";
import { isTimely } from "./shelf-life.ts";
import { stopQueued } from "./stop-queued.ts";

/** Rewrites the queue, and tells the invited when the time or the place is not what they heard. */
export async function passOnChange(tx: Context, before: Event, event: Event): Promise<void> {
  await reviseQueue(tx, event);
  if (event.revision === before.revision || !isTimely("change", event, tx.clock.now())) return;
  await queueFollowUp(tx, ownerAccess(event), {
    kind: "change",
    round: roundOf("change", event),
    only: toldOtherwise(event),
  });
}

/** Leaves out a guest for whom a slip was mended before word of it had left. */
function toldOtherwise(event: Event): SQL {
  const lastTold = sql`
    select told.fields from outbox told
    where told.guest_id = ${guests.id} and told.kind in ('invitation', 'change')
      and told.status in ${MAY_HAVE_ARRIVED}
    order by told.position desc limit 1`;
  // While it stays postponed there is nothing new to say.
  if (!event.startsAt) return sql`(${lastTold}) ->> 'date' is not null`;
  const present = LANGUAGES.map((language) =>
    JSON.stringify({ ...whenAndWhere(event, language), mapUrl: event.mapUrl }),
  );
  return sql`not (${lastTold}) @> any(${sql.param(present)}::jsonb[])`;
}

export async function passOnCancellation(tx: Context, event: Event): Promise<void> {
  await stopQueued(tx, eq(outbox.eventId, event.id), "event_cancelled");
  await tx.db
    .update(campaigns)
    .set({ status: "cancelled" })
    .where(and(eq(campaigns.eventId, event.id), eq(campaigns.status, "proposed")));
  const round = roundOf("cancellation", event);
  await queueFollowUp(tx, ownerAccess(event), { kind: "cancellation", round });
}
