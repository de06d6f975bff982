import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import type { PrintedLook } from "#shared/routes/door/host";
import { cards } from "#shared/schema/cards";
import type { CardColours } from "#shared/wedding/card-design";
import { lookOf } from "./designs/look.ts";
import { isDark, readableOn, WHITE } from "./palette/colour.ts";

/** The least contrast at which an ornament's colour still shows on white paper. */
const VISIBLE_CONTRAST = 1.8;

/** The look of the paper passes: the event's first, then that of each section with its own card. */
export async function printLooks(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<PrintedLook[]> {
  await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const all = await ctx.db.select().from(cards).where(eq(cards.eventId, eventId));
  const ofEvent = all.find(({ sectionId }) => !sectionId);
  return [ofEvent, ...all.filter(({ sectionId }) => sectionId)].map((card) => ({
    sectionId: card?.sectionId ?? null,
    ...lookOf(card, onWhitePaper),
  }));
}

/** A printer is never asked to fill the paper: a dark card's paper colour becomes the ink. */
function onWhitePaper(colours: CardColours): CardColours {
  const wasDark = isDark(colours.paper);
  const art = (colour: string): string =>
    wasDark ? readableOn(WHITE, colour, VISIBLE_CONTRAST) : colour;
  return {
    paper: WHITE,
    ink: readableOn(WHITE, wasDark ? colours.paper : colours.ink),
    display: readableOn(WHITE, wasDark ? colours.paper : colours.display),
    accent: readableOn(WHITE, colours.accent),
    art1: art(colours.art1),
    art2: art(colours.art2),
    art3: art(colours.art3),
  };
}
