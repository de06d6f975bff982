import { and, eq } from "drizzle-orm";
import { guests } from "../../shared/schema/guests.ts";
import { outbox } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";

/** Points a guest back at their original invitation, if they still point at its repeat. */
export async function restoreInvitation(
  tx: Context,
  { repeatId, originalId }: { repeatId: string; originalId: string },
): Promise<void> {
  await tx.db
    .update(guests)
    .set({ invitationId: outbox.id, delivery: outbox.status })
    .from(outbox)
    .where(
      and(
        eq(outbox.id, originalId),
        eq(guests.id, outbox.guestId),
        eq(guests.invitationId, repeatId),
      ),
    );
}
