import { hash } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inPieces } from "#server/platform/pieces";
import { LINK_WORKS } from "#server/wedding/guests/link-rule";
import { PASS_HASH_LENGTH } from "#shared/door/rules";
import { LIST_PARTS, type ListPart } from "#shared/routes/door/staff";
import { guests } from "#shared/schema/guests";
import { lastEntries, viewDoorGuest } from "../door-guest.ts";
import { readRouting } from "../door-routing.ts";
import type { Door } from "../get-door.ts";

const partOfGuest = sql<number>`(${guests.position} % ${sql.raw(String(LIST_PARTS))})::int`;

/**
 * A part's digest covers the ids and row versions (`xmin`) of its guests, so any edit, arrival or
 * deletion changes it, whichever feature made it. It also covers the door's id, so doors differ,
 * and which guest belongs at which door.
 */
async function currentDigests(
  ctx: Context,
  door: Door,
  routing: string,
): Promise<Map<number, string>> {
  const versions = sql`hashtextextended(${guests.id}::text || ${guests}.xmin, hashtext(${door.id + routing}))`;
  const rows = await ctx.db
    .select({ index: partOfGuest, digest: sql<string>`to_hex(bit_xor(${versions}))` })
    .from(guests)
    .where(eq(guests.eventId, door.event.id))
    .groupBy(partOfGuest);
  return new Map(rows.map(({ index, digest }) => [index, digest]));
}

/** The parts of a door's list that differ from those it holds. An empty part's digest is empty. */
export async function changedParts(ctx: Context, door: Door, known: string[]): Promise<ListPart[]> {
  // Digests are read first: a guest who changes in between is sent twice, and never missed.
  const routing = await readRouting(ctx, door);
  const digests = await currentDigests(ctx, door, routing.version);
  const parts = new Map<number, ListPart>();
  for (let index = 0; index < LIST_PARTS; index++) {
    const digest = digests.get(index) ?? "";
    if (digest !== (known[index] ?? ""))
      parts.set(index, { index, digest, guests: [], elsewhere: [] });
  }
  if (parts.size === 0) return [];

  const inParts = sql`${partOfGuest} = any(${sql.param([...parts.keys()])})`;
  const isListed = and(eq(guests.reserve, false), LINK_WORKS);
  const listed = await ctx.db
    .select({ id: guests.id })
    .from(guests)
    .where(and(eq(guests.eventId, door.event.id), isListed, inParts));
  for await (const piece of inPieces(listed)) {
    const rows = await ctx.db
      .select()
      .from(guests)
      .where(and(isAnyOf(guests.id, idsOf(piece)), isListed));
    const entries = await lastEntries(ctx, rows);
    for (const guest of rows) {
      const part = parts.get(guest.position % LIST_PARTS);
      const passHash = hash("sha256", guest.pass).slice(0, PASS_HASH_LENGTH);
      if (routing.admits(guest)) {
        part?.guests.push({ ...viewDoorGuest(guest, entries.get(guest.id)), passHash });
      } else {
        part?.elsewhere.push({
          passHash,
          group: guest.group,
          directions: routing.directionsFor(guest),
        });
      }
    }
  }
  return [...parts.values()];
}
