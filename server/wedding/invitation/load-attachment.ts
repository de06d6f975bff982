import { eq, sql } from "drizzle-orm";
import type { OutgoingMedia } from "#server/messaging/manager/channel";
import { batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { sharedRead } from "#server/platform/shared-read";
import { drawCard, drawThumbnail } from "#server/wedding/cards/drawing/draw-card";
import { readCardFile } from "#server/wedding/cards/files/card-files";
import { cardFor } from "#server/wedding/cards/find-card";
import { SAMPLE_GUEST } from "#server/wedding/cards/sample-guest";
import { eventInSection } from "#server/wedding/events/guest-event";
import { drawPass } from "#server/wedding/passes/draw-pass";
import { cards } from "#shared/schema/cards";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import type { Message } from "#shared/schema/outbox";
import { sections } from "#shared/schema/sections";
import { fromInviter } from "#shared/wedding/cohosts";

const SUBJECT = { eventId: events.id, guestId: guests.id, sectionId: sections.id };

const subjectOf = batchedSelect("attachment_subject", SUBJECT, (db, args) =>
  db
    .select({ event: events, section: sections, card: cards, guest: guests })
    .from(events)
    .leftJoin(guests, eq(guests.id, args.guestId))
    // A test message has no guest, and names its section itself.
    .leftJoin(sections, eq(sections.id, sql`coalesce(${guests.sectionId}, ${args.sectionId})`))
    .leftJoin(cards, cardFor(events.id, sections.id))
    .where(eq(events.id, args.eventId)),
);

/**
 * A message's card or pass, from current data. Undefined when the event has no card. A guest's own
 * picture is drawn here and not in the channel, so that one that cannot be drawn is a setback of the
 * message, which is tried only a few times.
 */
export async function loadAttachment(
  ctx: Context,
  {
    attachment,
    eventId,
    guestId,
    fields,
  }: Pick<Message, "attachment" | "eventId" | "guestId"> & Partial<Pick<Message, "fields">>,
): Promise<OutgoingMedia | undefined> {
  if (!attachment || !eventId) return undefined;
  const sectionId = (!guestId && fields?.sectionId) || null;
  const [subject] = await sharedRead(ctx, (db) => subjectOf(db, { eventId, guestId, sectionId }));
  if (!subject) return undefined;
  const { card, guest } = subject;
  const event = fromInviter(eventInSection(subject.event, subject.section), guest);
  if (attachment === "pass")
    return guest ? pictureOf(await drawPass(event, guest, card)) : undefined;
  if (!card) return undefined;

  // A test message to the host has no guest.
  const reader = guest ?? SAMPLE_GUEST;
  const hasStill = card.type === "image" || card.hasPoster;
  const thumbnail = hasStill ? await drawThumbnail(ctx, card, event, reader) : undefined;
  if (card.type === "video") {
    const load = (): Promise<Buffer> => readCardFile(ctx, card.id, "sized");
    return { type: "video", mimeType: "video/mp4", cacheKey: card.id, thumbnail, load };
  }
  const draw = (): Promise<Buffer> => drawCard(ctx, card, event, reader);
  if (card.layout || card.design) return { ...pictureOf(await draw()), thumbnail };
  return { type: "image", mimeType: "image/jpeg", cacheKey: card.id, thumbnail, load: draw };
}

function pictureOf(jpeg: Buffer): OutgoingMedia {
  return { type: "image", mimeType: "image/jpeg", load: async () => jpeg };
}
