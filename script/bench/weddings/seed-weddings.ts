import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import sharp from "sharp";
import type { Context } from "#server/platform/context";
import { sendInvitations } from "#server/wedding/campaigns/invitations/send-invitations";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { setLayout } from "#server/wedding/cards/set-layout";
import { chooseDesign } from "#server/wedding/cards/upload/replace-card";
import { uploadCard } from "#server/wedding/cards/upload/upload-card";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { cardFiles, cards } from "#shared/schema/cards";
import { events } from "#shared/schema/events";
import { FIRST_NAME_SPOT, FIRST_PASS_SPOT } from "#shared/wedding/card-layout";
import { newPhone } from "../../../tests/support/people.ts";
import { seedPairedNumber } from "../../../tests/support/whatsapp/seed.ts";
import { listGuests, NAMES, seedHostsWithEvents, type Wedding } from "../seed.ts";
import { GUESTS, ONE_IN } from "./traffic.ts";

export interface SendingWedding extends Wedding {
  numberId: string;
  /** The access code of its door, if that is at work. */
  doorCode?: string;
  hasDashboardOpen: boolean;
}

/**
 * Weddings whose hosts have pressed send. Half have a stock design and half their own artwork. No two
 * have the same words or picture, so that none finds another's drawing in a cache.
 */
export async function seedWeddings(ctx: Context, count: number): Promise<SendingWedding[]> {
  const weddings = await seedHostsWithEvents(ctx, count);
  const answers = ["accepted", "accepted", "declined", "pending"];
  await listGuests(ctx, weddings, { each: GUESTS.invited, answers });
  await listGuests(ctx, weddings, { each: GUESTS.waiting, invited: false });
  await ctx.pool.query("analyze");
  const artwork = await uploadArtwork(ctx);

  const seeded = await Array.fromAsync(weddings, async (wedding, at) => {
    const { hostId, eventId } = wedding;
    const words = {
      sender: NAMES[at % NAMES.length],
      occasion: `حفل زواج ${NAMES[(at * 7) % NAMES.length]}`,
      venue: `قاعة اللؤلؤة ${at + 1}`,
    };
    await ctx.db.update(events).set(words).where(eq(events.id, eventId));
    // Doors and dashboards fall on both kinds of card, whatever `ONE_IN` says.
    if (at % 4 < 2) await chooseDesign(ctx, hostId, eventId, stockDesign(at));
    else await copyArtwork(ctx, artwork, eventId, at);
    const number = await seedPairedNumber(ctx, hostId, newPhone());
    await sendInvitations(ctx, hostId, eventId);
    const hasDoor = at % ONE_IN.door === 0;
    const door = hasDoor && (await createScanner(ctx, hostId, eventId, { name: "الباب" }));
    const hasDashboardOpen = (at + 1) % ONE_IN.dashboard === 0;
    return { ...wedding, numberId: number.id, doorCode: door?.code, hasDashboardOpen };
  });
  // Left to itself, PostgreSQL would do both in the middle of a measurement.
  await ctx.pool.query("vacuum analyze");
  await ctx.pool.query("checkpoint");
  return seeded;
}

function stockDesign(at: number): { design: string; colourway: string } {
  const choices = listDesigns().flatMap(({ id, colourways }) =>
    colourways.map((colourway) => ({ design: id, colourway: colourway.id })),
  );
  return choices[at % choices.length];
}

interface Artwork {
  card: typeof cards.$inferSelect;
  files: (typeof cardFiles.$inferSelect)[];
}

/** Uploaded once and then copied, which saves minutes. */
async function uploadArtwork(ctx: Context): Promise<Artwork> {
  const [{ hostId, eventId }] = await seedHostsWithEvents(ctx, 1);
  const noise = { type: "gaussian", mean: 200, sigma: 30 } as const;
  const picture = sharp({ create: { width: 1080, height: 1350, channels: 3, noise } }).blur(2);
  await uploadCard(ctx, hostId, eventId, await picture.jpeg().toBuffer(), {});
  await setLayout(ctx, hostId, eventId, { name: FIRST_NAME_SPOT, pass: FIRST_PASS_SPOT });
  const [card] = await ctx.db.select().from(cards).where(eq(cards.eventId, eventId));
  const files = await ctx.db.select().from(cardFiles).where(eq(cardFiles.cardId, card.id));
  return { card, files: files.filter(({ role }) => role !== "original") };
}

async function copyArtwork(
  ctx: Context,
  { card, files }: Artwork,
  eventId: string,
  at: number,
): Promise<void> {
  const id = randomUUID();
  const accent = `#60${at.toString(16).padStart(4, "0")}`;
  await ctx.db.insert(cards).values({ ...card, id, eventId, palette: { ...card.palette, accent } });
  await ctx.db.insert(cardFiles).values(files.map((file) => ({ ...file, cardId: id })));
}
