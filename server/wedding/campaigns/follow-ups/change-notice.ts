import { and, countDistinct, desc, eq, inArray, notLike, type SQL, sql } from "drizzle-orm";
import { ADDRESSEE, SHARING, TOLD } from "#server/messaging/outbox/messages/addressees";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { inSection } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { whenAndWhere } from "#shared/message/compose-message";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { type Message, outbox, sharedMessages } from "#shared/schema/outbox";
import {
  type AnnouncedDetail,
  AUTOMATIC_CHANGE_NOTICES,
  changedDetails,
  venueTold,
} from "#shared/wedding/event-changes";
import { MAY_HAVE_ARRIVED, moveRound, roundOf } from "../compose/follow-up-rules.ts";
import { isTimely } from "../compose/message-expiry.ts";
import type { FollowUp } from "./queue-follow-up.ts";

/** The notice that an edit calls for in one section, if any. Saving and its review both start here. */
export async function changeNoticeFor(
  ctx: Context,
  before: GuestEvent,
  event: GuestEvent,
): Promise<FollowUp | undefined> {
  if (event.announcedRevision === before.announcedRevision) return undefined;
  const outdated = await findOutdated(ctx, event, changedDetails(before, event));
  return noticeTo(ctx, event, outdated, roundOf("change", event));
}

/** The notice for guests who are given this section. `moving` is a condition on `guests`. */
export async function moveNoticeFor(
  ctx: Context,
  event: GuestEvent,
  moving?: SQL,
): Promise<FollowUp | undefined> {
  const outdated = await findOutdated(ctx, event, [], { among: moving });
  return noticeTo(ctx, event, outdated, moveRound(event));
}

export async function noticeTo(
  ctx: Context,
  event: GuestEvent,
  outdated: Map<string, AnnouncedDetail[]>,
  round: string,
): Promise<FollowUp | undefined> {
  if (!isTimely("change", event, ctx.clock.now())) return undefined;
  return {
    kind: "change",
    round,
    only: isAnyOf(guests.id, [...outdated.keys()]),
    changed: allChanges([...outdated.values()]),
    byHand: (await automaticNoticesLeft(ctx, event)) === 0,
  };
}

/** What a message said that a later change is compared with. It leaves out all that is personal. */
const WHEN_AND_WHERE = sql<Message["fields"]>`(
  select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(${TOLD})
  where key in ('date', 'time', 'venue', 'writtenVenue', 'mapUrl', 'sectionId'))`;

/**
 * By guest, how the event differs from the last message that they had. Those who know it as it is
 * are left out, so an undone edit tells nobody. `edited` is what the host has changed.
 * It looks at the guests of the event's section, or else at those `among`.
 */
export async function findOutdated(
  ctx: Context,
  event: GuestEvent,
  edited: AnnouncedDetail[],
  { among = inSection(event.sectionId), movedOnly = false } = {},
): Promise<Map<string, AnnouncedDetail[]>> {
  const lastTold = ctx.db
    .selectDistinctOn([guests.id], {
      guestId: guests.id,
      language: outbox.language,
      fields: WHEN_AND_WHERE.as("told"),
    })
    .from(outbox)
    .leftJoin(sharedMessages, SHARING)
    .innerJoin(guests, eq(guests.id, ADDRESSEE))
    .where(
      and(
        among,
        eq(outbox.eventId, event.id),
        inArray(outbox.kind, ["invitation", "change"]),
        inArray(outbox.status, MAY_HAVE_ARRIVED),
      ),
    )
    .orderBy(guests.id, desc(outbox.position))
    .as("last_told");

  // Most guests were told the same, so each version is compared once.
  const versions = await ctx.db
    .select({
      language: lastTold.language,
      fields: lastTold.fields,
      guestIds: sql<string[]>`json_agg(${lastTold.guestId})`,
    })
    .from(lastTold)
    .groupBy(lastTold.language, sql`${lastTold.fields}`);
  const outdated = new Map<string, AnnouncedDetail[]>();
  for (const { language, fields, guestIds } of versions) {
    if (movedOnly && (fields.sectionId ?? null) === event.sectionId) continue;
    const { date, time, venue } = whenAndWhere(event, language);
    const present = { date: event.date && date, time: event.time && time, venue };
    const changed = changedDetails(
      { ...fields, venue: venueTold(fields) },
      { ...present, mapUrl: event.mapUrl },
    );
    // A guest who was invited before there was a map may have seen the old one on their page.
    if (!fields.mapUrl && event.date && edited.includes("mapUrl")) changed.push("mapUrl");
    if (changed.length === 0) continue;
    for (const guestId of guestIds) outdated.set(guestId, changed);
  }
  return outdated;
}

export function allChanges(ofGuests: AnnouncedDetail[][]): AnnouncedDetail[] {
  return [...new Set([...new Set(ofGuests)].flat())];
}

/**
 * An edit counts once a number has sent its notice to someone, in however many sections. One that was
 * replaced in time does not. Nor does a move, which counts only against the guest who is moved.
 */
export async function automaticNoticesLeft(ctx: Context, event: Event): Promise<number> {
  const { used } = only(
    await ctx.db
      .select({ used: countDistinct(sql`split_part(${campaigns.round}, ':', 2)`) })
      .from(outbox)
      .innerJoin(campaigns, eq(campaigns.id, outbox.campaignId))
      .where(
        and(
          notLike(campaigns.round, "%:moved"),
          eq(outbox.eventId, event.id),
          eq(outbox.kind, "change"),
          eq(outbox.byHand, false),
          inArray(outbox.status, MAY_HAVE_ARRIVED),
        ),
      ),
  );
  return Math.max(0, AUTOMATIC_CHANGE_NOTICES - used);
}
