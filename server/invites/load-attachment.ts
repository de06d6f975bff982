import { eq, sql } from "drizzle-orm";
import { cards } from "../../shared/schema/cards.ts";
import { events } from "../../shared/schema/events.ts";
import { guests } from "../../shared/schema/guests.ts";
import type { Message } from "../../shared/schema/outbox.ts";
import { readCardFile } from "../media/card-files.ts";
import { drawCard, drawThumbnail } from "../media/draw-card.ts";
import { SAMPLE_GUEST } from "../media/sample-guest.ts";
import { drawPass } from "../passes/draw-pass.ts";
import type { Context } from "../platform/context.ts";
import { prepared } from "../platform/database.ts";
import { sharedRead } from "../platform/shared-read.ts";
import type { OutgoingMedia } from "../whatsapp/channel.ts";

const subjectOf = prepared((db) =>
  db
    .select({ event: events, card: cards, guest: guests })
    .from(events)
    .leftJoin(cards, eq(cards.eventId, events.id))
    .leftJoin(guests, eq(guests.id, sql.placeholder("guestId")))
    .where(eq(events.id, sql.placeholder("eventId")))
    .prepare("attachment_subject"),
);

/** A message's card or pass, from current data. Undefined when the event has no card. */
export async function loadAttachment(
  ctx: Context,
  { attachment, eventId, guestId }: Pick<Message, "attachment" | "eventId" | "guestId">,
): Promise<OutgoingMedia | undefined> {
  if (!attachment || !eventId) return undefined;
  const [subject] = await sharedRead(ctx, (db) => subjectOf(db).execute({ eventId, guestId }));
  if (!subject) return undefined;
  const { event, card, guest } = subject;
  const image = { type: "image", mimeType: "image/jpeg" } as const;
  if (attachment === "pass")
    return guest ? { ...image, load: () => drawPass(event, guest) } : undefined;
  if (!card) return undefined;

  const hasStill = card.type === "image" || card.hasPoster;
  const thumbnail = hasStill ? await drawThumbnail(ctx, card, event) : undefined;
  if (card.type === "video") {
    const load = (): Promise<Buffer> => readCardFile(ctx, card.id, "sized");
    return { type: "video", mimeType: "video/mp4", cacheKey: card.id, thumbnail, load };
  }
  return {
    ...image,
    cacheKey: card.layout ? undefined : card.id,
    thumbnail,
    // A test message to the host has no guest.
    load: () => drawCard(ctx, card, event, guest ?? SAMPLE_GUEST),
  };
}
