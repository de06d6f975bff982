import { eq } from "drizzle-orm";
import type { Location } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { found } from "#server/platform/errors";
import type { MessageKind } from "#shared/basics/domain";
import { simulatorDeliveries, simulatorMedia } from "#shared/schema/simulator";

export interface Delivery {
  /** The message's id on the wire, which a reply quotes. */
  id: string;
  numberId: string | null;
  /** The phone that sent it. */
  from: string;
  kind: MessageKind;
  text: string;
  /** Read it with `deliveredMedia`. */
  media: { id: string; mimeType: string } | null;
  location: Location | null;
  at: Date;
}

/** All that ever reached a phone, oldest first, duplicates too. */
export async function deliveriesTo(ctx: Context, phone: string): Promise<Delivery[]> {
  const { wireId, numberId, fromPhone, kind, sealedText, location, at } = simulatorDeliveries;
  const media = { id: simulatorMedia.id, mimeType: simulatorMedia.mimeType };
  const rows = await ctx.db
    .select({ id: wireId, numberId, from: fromPhone, kind, text: sealedText, media, location, at })
    .from(simulatorDeliveries)
    .leftJoin(simulatorMedia, eq(simulatorMedia.id, simulatorDeliveries.mediaId))
    .where(eq(simulatorDeliveries.phone, phone))
    .orderBy(simulatorDeliveries.position);
  return rows.map((row) => ({ ...row, text: ctx.secrets.open("simulator", row.text) }));
}

export async function deliveredMedia(
  ctx: Context,
  id: string,
): Promise<{ mimeType: string; content: Buffer }> {
  return found(await ctx.db.select().from(simulatorMedia).where(eq(simulatorMedia.id, id)));
}
