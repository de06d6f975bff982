import { and, eq, gt, isNull, notInArray, or } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { lockBalance } from "#server/ledger/quota/balance";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { numbersSendingFor } from "#server/messaging/outbox/pacing/number-records";
import { canSendWithinCeiling } from "#server/messaging/outbox/ways/platform-ways";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError, conflict, invalidField } from "#server/platform/errors";
import { requirePhone } from "#server/platform/require-phone";
import { accessEvent, inviterShown } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import { DAY, HOUR, later, SECOND } from "#shared/basics/dates";
import { countOf, MESSAGES } from "#shared/basics/plural";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { composerFor } from "../compose/draft-messages.ts";
import { requireSendable } from "../compose/require-sendable.ts";
import { useFreeTest } from "./free-tests.ts";

const TESTS_A_DAY = 10;
const DOUBLE_CLICK_MS = 10 * SECOND;

/** The phones that the host has shown to be theirs: the verified one, and their linked numbers. */
export async function ownPhones(ctx: Context, actorId: string): Promise<string[]> {
  const { phone, phoneVerifiedAt } = await getAccount(ctx, actorId);
  const linked = await ctx.db
    .select({ phone: numbers.phone })
    .from(numbers)
    .where(and(eq(numbers.hostId, actorId), notInArray(numbers.status, ["linking", "unlinked"])))
    .orderBy(numbers.createdAt);
  const phones = [phoneVerifiedAt && phone, ...linked.map((number) => number.phone)];
  return [...new Set(phones.filter((own) => own !== null))];
}

/**
 * A test leaves as the host's invitations would. For a host who signed up and has no such number, a
 * system number sends it. What the platform sends for nothing in return counts as a free test.
 */
async function chooseSender(
  tx: Context,
  senderId: string,
  phone: string,
): Promise<{ bySystemNumber: boolean; isFreeTest: boolean }> {
  const { signedUpAt, messageQuota } = await getAccount(tx, senderId);
  const sender = (await numbersSendingFor(tx, senderId)).find(
    ({ number }) => number.status === "connected" || number.status === "connecting",
  );
  if (sender) {
    const hasNeverPaid = signedUpAt !== null && messageQuota === 0;
    return { bySystemNumber: false, isFreeTest: hasNeverPaid && sender.number.hostId === null };
  }
  if (signedUpAt && (await canSendWithinCeiling(tx, phone))) {
    return { bySystemNumber: true, isFreeTest: true };
  }
  throw conflict("no_number", "اربط رقم واتساب أولًا لنرسل منه التجربة.");
}

/** A test is free, so it goes only to the host, a few times a day, and with no guest's link. */
export function sendTest(
  ctx: Context,
  actorId: string,
  eventId: string,
  { phone: typed, sectionId }: { phone?: string; sectionId?: string } = {},
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { cohosts: true });
    const { senderId } = access;
    const event = inviterShown(access, await readGuestEvent(tx, access.event, sectionId));
    requireSendable(tx, event);
    const own = await ownPhones(tx, actorId);
    const phone = typed ? requirePhone(typed) : own[0];
    if (!phone || !own.includes(phone)) {
      throw invalidField("phone", "not_own_phone", "التجربة تصل إلى جوالك أو رقم ربطته فقط.");
    }
    const { bySystemNumber, isFreeTest } = await chooseSender(tx, senderId, phone);

    // The daily limit covers all of a host's events, so lock the account before counting.
    await lockBalance(tx, senderId);
    const now = tx.clock.now();
    const { text, fields } = (await composerFor(tx, event))({ kind: "invitation", event });
    // The section decides which card goes with it.
    const told = { ...fields, sectionId };
    const today = await tx.db
      .select({ phone: outbox.phone, text: outbox.text, createdAt: outbox.createdAt })
      .from(outbox)
      .where(
        and(
          or(eq(outbox.hostId, senderId), and(isNull(outbox.hostId), eq(outbox.phone, phone))),
          eq(outbox.kind, "test"),
          gt(outbox.createdAt, later(now, -DAY)),
        ),
      );
    const isDoubleClick = today.some(
      (test) =>
        test.phone === phone && test.text === text && later(test.createdAt, DOUBLE_CLICK_MS) > now,
    );
    if (isDoubleClick) return;
    if (today.length >= TESTS_A_DAY) {
      const most = countOf(TESTS_A_DAY, MESSAGES);
      throw new AppError(429, "test_limit", `حدّ التجارب ${most} في اليوم. جرّب من جديد غدًا.`);
    }
    if (isFreeTest) await useFreeTest(tx, phone);
    await queueMessages(tx, bySystemNumber ? null : senderId, [
      {
        kind: "test",
        eventId,
        phone,
        text,
        fields: told,
        attachment: "card",
        expiresAt: later(now, HOUR),
        keepsToCeiling: bySystemNumber,
      },
    ]);
  });
}
