import type { Location } from "#server/messaging/manager/channel";
import { type Draft, queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { DAY, HOUR, later } from "#shared/basics/dates";
import type { Chat } from "#shared/schema/replies";
import { namesFor } from "#shared/wedding/invitation-words";
import type { Invitation } from "./find-invitations.ts";

/** Enough for any person, and it stops two bots from answering each other for ever. */
export const ANSWERS_AN_HOUR = 8;
const ANSWERS_A_DAY = 20;

/** An answer that could not leave for this long would only puzzle the guest. */
const ANSWER_LIFE = 12 * HOUR;

export function answersWithin({ answerTimes }: Chat, now: Date, period: number): number[] {
  return answerTimes.filter((time) => time > now.getTime() - period);
}

export function isCapped(chat: Chat, now: Date): boolean {
  return (
    answersWithin(chat, now, HOUR).length >= ANSWERS_AN_HOUR ||
    answersWithin(chat, now, DAY).length >= ANSWERS_A_DAY
  );
}

/** An answer leaves from the number that heard the guest. */
export function answerDraft(ctx: Context, { phone, numberId }: Chat, text: string): Draft {
  return { kind: "answer", phone, numberId, text, expiresAt: later(ctx.clock.now(), ANSWER_LIFE) };
}

export async function queueAnswer(
  ctx: Context,
  chat: Chat,
  { event, guest }: Pick<Invitation, "event" | "guest">,
  text: string,
  pin?: Location,
): Promise<void> {
  await queueMessages(ctx, event.hostId, [
    {
      ...answerDraft(ctx, chat, text),
      eventId: event.id,
      guestId: guest.id,
      language: guest.language,
      location: pin && { ...pin, name: namesFor(event, guest.language).venue },
    },
  ]);
}
