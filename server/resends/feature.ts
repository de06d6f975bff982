import { and, eq } from "drizzle-orm";
import { outbox } from "../../shared/schema/outbox.ts";
import { eventChanged } from "../events/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { deleteCopies } from "../whatsapp/baileys/sent-copies.ts";
import { resendAsked } from "../whatsapp/signals.ts";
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
