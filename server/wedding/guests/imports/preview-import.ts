import { eq, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { found } from "#server/platform/errors";
import { accessEvent } from "#server/wedding/events/access-event";
import { sectionsOf } from "#server/wedding/events/event-for-guest";
import { regionOfZone } from "#shared/basics/phones";
import type { ImportChoices, ImportPreview } from "#shared/routes/guests/imports";
import type { Event } from "#shared/schema/events";
import { guestImports } from "#shared/schema/guest-imports";
import { guests } from "#shared/schema/guests";
import { accessImport, IMPORT_GONE } from "./access-import.ts";
import { makePreviewRoom } from "./make-preview-room.ts";
import type { ReaderPool } from "./reader-pool.ts";
import type { ReadRequest, ReadResult } from "./reader-thread.ts";

/** Reads a list and keeps it for the host's approval. No guest is added yet. */
export async function startImport(
  ctx: Context,
  readers: ReaderPool,
  actorId: string,
  eventId: string,
  { bytes, sharedIds = [] }: { bytes: Buffer; sharedIds?: string[] },
): Promise<ImportPreview> {
  const { event } = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const { preview, ...read } = await readList(ctx, readers, event, { source: bytes });

  const inviterId = actorId === event.hostId ? null : actorId;
  const rows = await inTransaction(ctx, async (tx) => {
    await makePreviewRoom(tx, event, actorId, read);
    return tx.db
      .insert(guestImports)
      .values({ ...read, eventId, inviterId, sharedIds, createdAt: tx.clock.now() })
      .returning({ id: guestImports.id });
  });
  return { ...only(rows), ...preview };
}

/** The choices replace all earlier ones, so repeating a request changes nothing. */
export async function reviseImport(
  ctx: Context,
  readers: ReaderPool,
  actorId: string,
  importId: string,
  choices: ImportChoices,
): Promise<ImportPreview> {
  const { event } = await accessImport(ctx, actorId, importId);
  const isThis = eq(guestImports.id, importId);
  const { source } = found(
    await ctx.db.select({ source: guestImports.tables }).from(guestImports).where(isThis),
    IMPORT_GONE,
  );
  const read = await readList(ctx, readers, event, { source, choices });
  await inTransaction(ctx, async (tx) => {
    await makePreviewRoom(tx, event, actorId, {
      id: importId,
      tables: source,
      guests: read.guests,
    });
    await tx.db.update(guestImports).set({ guests: read.guests }).where(isThis);
  });
  return { id: importId, ...read.preview };
}

async function readList(
  ctx: Context,
  readers: ReaderPool,
  event: Event,
  request: Pick<ReadRequest, "source" | "choices">,
): Promise<ReadResult> {
  const { listed } = only(
    await ctx.db
      .select({ listed: sql<string[]>`coalesce(json_agg(${guests.phone}), '[]')` })
      .from(guests)
      .where(eq(guests.eventId, event.id)),
  );
  const sections = (await sectionsOf(ctx, event.id)).map(({ id, name }) => ({ id, name }));
  return readers.read(event.hostId, {
    ...request,
    listed,
    sections,
    region: regionOfZone(event.zone),
  });
}
