import { and, eq } from "drizzle-orm";
import { deleteCopies } from "#server/messaging/channels/baileys/sending/sent-copies";
import { resendAsked } from "#server/messaging/manager/signals";
import type { Feature } from "#server/platform/feature";
import { on } from "#server/platform/signals";
import { eventChanged } from "#server/wedding/events/signals";
import { outbox } from "#shared/schema/outbox";
import { messageStands } from "./message-stands.ts";

/** Decides whether a phone that could not decrypt a message may have it again. */
export const resendsFeature: Feature = {
  listeners: [
    on(resendAsked, async (ctx, { outboxId, refuse }) => {
      if (!(await messageStands(ctx, outboxId))) refuse();
    }),
    // An answer may name the time or the place, and keeps no fields to compare with the new ones.
    on(eventChanged, async (tx, { before, after }) => {
      if (before.revision === after.revision) return;
      const answers = await tx.db
        .select({ id: outbox.id })
        .from(outbox)
        .where(and(eq(outbox.eventId, after.id), eq(outbox.kind, "answer")));
      await deleteCopies(
        tx,
        answers.map(({ id }) => id),
      );
    }),
  ],
};
