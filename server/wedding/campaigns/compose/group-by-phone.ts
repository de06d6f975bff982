import { and, eq, type SQL } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import type { Context } from "#server/platform/context";
import { inPieces } from "#server/platform/pieces";
import { guests } from "#shared/schema/guests";
import { sharedMessages } from "#shared/schema/outbox";
import { type Recipient, recipient } from "./draft-messages.ts";

/** One recipient for each phone: the first who has it, with the rest as `others`. */
export async function groupByPhone<Guest extends Recipient>(list: Guest[]): Promise<Guest[]> {
  const byPhone = new Map<string, Guest>();
  for await (const piece of inPieces(list)) {
    for (const guest of piece) {
      const first = byPhone.get(guest.phone);
      const others = first && [...(first.others ?? []), guest];
      byPhone.set(guest.phone, first ? { ...first, others } : guest);
    }
  }
  return [...byPhone.values()];
}

export function everyoneIn(recipients: Recipient[]): Recipient[] {
  // Several times quicker than `flatMap`, and a send asks this of its whole list more than once.
  const everyone: Recipient[] = [];
  for (const first of recipients) {
    everyone.push(first);
    if (first.others) everyone.push(...first.others);
  }
  return everyone;
}

/** Gives the guest of each shared message its `others`: those of them whom `among` picks. */
export async function withOthers<Row extends { id: string; guest: Recipient }>(
  ctx: Context,
  messages: Row[],
  among?: SQL,
): Promise<Row[]> {
  const rows = await ctx.db
    .select({
      ...recipient,
      messageId: sharedMessages.messageId,
      campaignId: sharedMessages.campaignId,
    })
    .from(sharedMessages)
    .innerJoin(guests, eq(guests.id, sharedMessages.guestId))
    .where(
      and(
        isAnyOf(
          sharedMessages.messageId,
          messages.map(({ id }) => id),
        ),
        among,
      ),
    )
    .orderBy(guests.position);
  const byMessage = Map.groupBy(rows, ({ messageId }) => messageId);
  return messages.map((message) => {
    const others = byMessage.get(message.id)?.filter(({ id }) => id !== message.guest.id);
    return others ? { ...message, guest: { ...message.guest, others } } : message;
  });
}
