import { getAccount } from "#server/accounts/get-account";
import { wasToldOfTrouble } from "#server/messaging/numbers/notify-host";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { DAY, dayOf, later } from "#shared/basics/dates";
import { countOf, MESSAGES } from "#shared/basics/plural";
import { WAYS_OR_HAND, type WayOrHand } from "#shared/messaging/ways";
import type { Event } from "#shared/schema/events";
import type { Move } from "./find-moves.ts";

const NEW_WAYS: Record<WayOrHand, string> = {
  own: "من رقمك",
  official: "من الرقم الرسمي",
  sms: "برسالة نصية",
  hand: "بانتظارك في قائمة الإرسال اليدوي",
};

/** Tells their sender, at most once a day for an event, and not when the notice of a number's trouble has said it. */
export async function tellHostOfMoves(tx: Context, event: Event, moves: Move[]): Promise<void> {
  const told = moves.filter(({ message }) => message.campaignId);
  const senderId = moves[0]?.message.hostId ?? event.hostId;
  const { phone } = await getAccount(tx, senderId);
  if (told.length === 0 || !phone) return;
  const leftOwnNumbers = told.every(({ message }) => message.via === "own");
  if (leftOwnNumbers && (await wasToldOfTrouble(tx, phone))) return;

  const now = tx.clock.now();
  const { BRAND_NAME, PUBLIC_URL } = tx.config;
  const byWay = Map.groupBy(told, ({ to }) => to);
  const lines = WAYS_OR_HAND.flatMap((way) => {
    const count = byWay.get(way)?.length;
    return count ? `• ${NEW_WAYS[way]}: ${countOf(count, MESSAGES)}` : [];
  });
  const text = [
    `${BRAND_NAME}: غيّرنا طريقة إرسال بعض رسائل «${event.title}» حتى تصل في وقتها، دون خصم إضافي.`,
    ...lines,
    `${PUBLIC_URL}/dashboard/events/${event.id}/send`,
  ].join("\n");
  // Messages that need the host's own hand are worth a notice even after another that day.
  const onceKey = `planned-again:${event.id}:${senderId}:${dayOf(now)}:${byWay.has("hand") ? "hand" : "moved"}`;
  await queueMessages(tx, null, [
    { kind: "notice", phone, text, eventId: event.id, onceKey, expiresAt: later(now, DAY) },
  ]);
}
