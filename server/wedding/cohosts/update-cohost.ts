import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { invalidField } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { requireHost } from "#server/wedding/events/access-event";
import { requireSection } from "#server/wedding/events/require-section";
import { viewCohost } from "#server/wedding/events/view-cohost";
import { renameInviter } from "#server/wedding/guests/edit/change-inviter";
import { formatNumber } from "#shared/basics/plural";
import type { CohostTerms } from "#shared/routes/cohosts";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { lockCohost } from "./lock-cohost.ts";

/** An allowance cannot go below what is used. Fewer sections bind only the guests still to come. */
export function updateCohost(
  ctx: Context,
  actorId: string,
  cohostId: string,
  change: Partial<CohostTerms>,
): Promise<Cohost> {
  return inTransaction(ctx, async (tx) => {
    const { access, cohost: before } = await lockCohost(tx, actorId, cohostId);
    requireHost(access);
    const { event } = access;
    for (const sectionId of change.sectionIds ?? []) await requireSection(tx, event, sectionId);
    const used = await viewCohost(tx, before);
    requireAtLeast("allowance", change.allowance, used.invitationsUsed);
    requireAtLeast("seatAllowance", change.seatAllowance, used.seats);

    const cohost = only(
      await tx.db
        .update(cohosts)
        .set({ name: before.name, ...change })
        .where(eq(cohosts.id, cohostId))
        .returning(),
    );
    announce(tx, event.hostId, "events");
    if (!cohost.accountId) return cohost;
    if (cohost.name !== before.name) await renameInviter(tx, event, cohost.accountId, cohost.name);
    announce(tx, cohost.accountId, "events", "guests");
    return cohost;
  });
}

function requireAtLeast(field: string, wanted: number | null | undefined, used: number): void {
  if ((wanted ?? Infinity) >= used) return;
  const message = `المستخدَم من هذه الحصة ${formatNumber(used)}، فلا تقل عن ذلك.`;
  throw invalidField(field, "allowance_in_use", message);
}
