import { readWays } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import { CAPABILITIES } from "#shared/messaging/channels";
import type { WhatsAppNumber } from "#shared/schema/numbers";

export type AnsweringNumber = WhatsAppNumber & { phone: string };

/** The numbers on which an event's code is heard. The official one leads, as it risks no ban. */
export async function answeringNumbers(
  ctx: Context,
  { senderId }: EventAccess,
): Promise<AnsweringNumber[]> {
  const { official, own } = (await readWays(ctx, senderId)).numbers;
  return [...official, ...own].map(({ number }) => number).filter(canAnswer);
}

function canAnswer(number: WhatsAppNumber): number is AnsweringNumber {
  const isLinked = number.status === "connected" || number.status === "connecting";
  return isLinked && number.phone !== null && CAPABILITIES[number.channel].hearsReplies;
}
