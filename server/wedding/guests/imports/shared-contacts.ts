import { eq, sql } from "drizzle-orm";
import { contactsShared } from "#server/messaging/manager/signals";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { type Listener, on } from "#server/platform/signals";
import { sharedContacts } from "#shared/schema/guest-imports";

/** A photo with its continuation lines, and NUL, which PostgreSQL cannot store. */
const UNWANTED = /^PHOTO[;:].*(?:\r?\n[ \t].*)*|\0/gim;

/** Contacts wait for the host's preview: sharing one never adds a guest by itself. */
export const keepSharedContacts: Listener = on(
  contactsShared,
  async (ctx, { number, id, vcards }) => {
    if (!number.hostId) return;
    await ctx.db
      .insert(sharedContacts)
      .values({
        hostId: number.hostId,
        messageId: id,
        vcards: vcards.map((vcard) => vcard.replace(UNWANTED, "")),
        receivedAt: ctx.clock.now(),
      })
      .onConflictDoNothing();
    announce(ctx, number.hostId, "guests");
  },
);

export async function countSharedContacts(
  ctx: Context,
  hostId: string,
): Promise<{ waiting: number }> {
  return only(
    await ctx.db
      .select({
        waiting: sql<number>`coalesce(sum(cardinality(${sharedContacts.vcards})), 0)::int`,
      })
      .from(sharedContacts)
      .where(eq(sharedContacts.hostId, hostId)),
  );
}

/** The waiting contacts as one vCard file, and the messages that they came in. */
export async function loadSharedContacts(
  ctx: Context,
  hostId: string,
): Promise<{ bytes: Buffer; sharedIds: string[] }> {
  const rows = await ctx.db
    .select()
    .from(sharedContacts)
    .where(eq(sharedContacts.hostId, hostId))
    .orderBy(sharedContacts.position);
  return {
    bytes: Buffer.from(rows.flatMap(({ vcards }) => vcards).join("\n")),
    sharedIds: rows.map(({ id }) => id),
  };
}

export async function discardSharedContacts(ctx: Context, hostId: string): Promise<void> {
  await ctx.db.update(sharedContacts).set({ vcards: [] }).where(eq(sharedContacts.hostId, hostId));
  announce(ctx, hostId, "guests");
}
