import { and, eq } from "drizzle-orm";
import { ADDRESSEE, SHARING } from "#server/messaging/outbox/messages/addressees";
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
}
