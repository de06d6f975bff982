import { and, eq, sql } from "drizzle-orm";
import {
  ADDRESSEE,
  MESSAGES_OF_GUEST,
  SHARING,
} from "#server/messaging/outbox/messages/addressees";
import type { Context } from "#server/platform/context";
import { guests } from "#shared/schema/guests";
import { outbox, sharedMessages } from "#shared/schema/outbox";

/** Points a guest back at their original invitation, if they still point at its repeat. */
export async function restoreInvitation(
  tx: Context,
  { repeatId, originalId }: { repeatId: string; originalId: string },
): Promise<void> {
  await tx.db
    .update(guests)
    .set({ invitationId: outbox.id, delivery: outbox.status })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .where(
      and(eq(outbox.id, originalId), eq(guests.id, ADDRESSEE), eq(guests.invitationId, repeatId)),
    );

  // A repeat speaks to everyone on the phone, some of whom were invited by another message.
  const standing = sql`from ${MESSAGES_OF_GUEST} own
    where own.kind = 'invitation' and own.status not in ('failed', 'cancelled')
    order by own.created_at desc, own.id limit 1`;
  await tx.db
    .update(guests)
    .set({
      invitationId: sql`(select own.id ${standing})`,
      delivery: sql`(select own.status ${standing})`,
    })
    .where(and(eq(guests.invitationId, repeatId), sql`exists (select ${standing})`));
}
