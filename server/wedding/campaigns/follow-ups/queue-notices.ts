import { and, eq, type SQL, sql } from "drizzle-orm";
import { cancelForEvent } from "#server/messaging/outbox/messages/cancel-messages";
import type { Context } from "#server/platform/context";
import { ownerAccess } from "#server/wedding/events/access-event";
import { LANGUAGES } from "#shared/basics/domain";
import { whenAndWhere } from "#shared/message/compose-message";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { MAY_HAVE_ARRIVED, roundOf } from "../compose/follow-up-rules.ts";
import { isTimely } from "../compose/message-expiry.ts";
import { reviseQueue } from "../queue/revise-queue.ts";
import { queueFollowUp } from "./queue-follow-up.ts";

/** Rewrites the queue, and sends a change notice to guests who were told another time or place. */
export async function onEventChanged(tx: Context, before: Event, event: Event): Promise<void> {
  await reviseQueue(tx, event);
  if (event.revision === before.revision || !isTimely("change", event, tx.clock.now())) return;
  await queueFollowUp(tx, ownerAccess(event), {
    kind: "change",
    round: roundOf("change", event),
    only: hasOldDetails(event),
  });
}

/** True of a guest whose last message differs from the event now. An undone edit tells nobody. */
function hasOldDetails(event: Event): SQL {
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

export async function onEventCancelled(tx: Context, event: Event): Promise<void> {
  await cancelForEvent(tx, event.id, "event_cancelled");
  await tx.db
    .update(campaigns)
    .set({ status: "cancelled" })
    .where(and(eq(campaigns.eventId, event.id), eq(campaigns.status, "proposed")));
  const round = roundOf("cancellation", event);
  await queueFollowUp(tx, ownerAccess(event), { kind: "cancellation", round });
}
