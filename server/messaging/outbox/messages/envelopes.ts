import { idsOf, isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inPieces } from "#server/platform/pieces";
import { type Message, outbox } from "#shared/schema/outbox";

/** What planning needs of a message. It leaves out the content, which for a whole queue is too much to hold. */
export const envelope = {
  id: outbox.id,
  kind: outbox.kind,
  hostId: outbox.hostId,
  campaignId: outbox.campaignId,
  position: outbox.position,
  via: outbox.via,
  ruledOut: outbox.ruledOut,
  held: outbox.held,
  notBefore: outbox.notBefore,
};
export type Envelope = Pick<Message, keyof typeof envelope>;

/** Reads the whole messages in pieces, and gives what `map` makes of each, by its id. */
export async function mapMessages<Result>(
  ctx: Context,
  envelopes: Envelope[],
  map: (message: Message) => Result,
): Promise<Map<string, Result>> {
  const results = new Map<string, Result>();
  for await (const piece of inPieces(envelopes)) {
    const messages = await ctx.db
      .select()
      .from(outbox)
      .where(isAnyOf(outbox.id, idsOf(piece)));
    for (const message of messages) results.set(message.id, map(message));
  }
  return results;
}
