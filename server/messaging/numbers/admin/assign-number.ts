import { and, eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { IN_SERVICE, ownedBy } from "#server/messaging/outbox/pacing/number-records";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { CAPABILITIES } from "#shared/messaging/channels";
import type { Duties } from "#shared/routes/numbers/system-numbers";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { getNumber, lockNumbersOf } from "../get-number.ts";

/** Invitations can get a linked number restricted, so codes are safe only on one that sends none. */
function isSafeForCodes(number: WhatsAppNumber): boolean {
  return number.forSystem && !(number.openToHosts && CAPABILITIES[number.channel].needsLinking);
}

/** Sets what a system number carries. Refuses a change that leaves none safe for sign-in codes. */
export function assignNumber(
  ctx: Context,
  actor: Actor | null,
  numberId: string,
  duties: Duties,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockNumbersOf(tx, null);
    const before = await getNumber(tx, null, numberId);
    if (!CAPABILITIES[before.channel].hearsReplies) {
      throw conflict("takes_no_duties", "الرسائل النصية لمن لا يصله واتساب، فلا تُسند إليها مهام.");
    }
    const inService = await tx.db
      .select()
      .from(numbers)
      .where(and(ownedBy(null), IN_SERVICE));
    const hasOtherSafe = inService.some((other) => other.id !== numberId && isSafeForCodes(other));
    const stopsBeingSafe = isSafeForCodes(before) && !isSafeForCodes({ ...before, ...duties });
    const opensToHosts =
      CAPABILITIES[before.channel].needsLinking && duties.openToHosts && !before.openToHosts;
    if ((stopsBeingSafe || opensToHosts) && !hasOtherSafe) {
      throw conflict(
        "last_system_number",
        "يجب أن يبقى رقم متصل مخصص لرموز الدخول. اربط رقمًا آخر للمنصة أولًا.",
      );
    }
    await tx.db.update(numbers).set(duties).where(eq(numbers.id, numberId));
    await recordAudit(tx, { action: "number.assigned", actor, detail: { numberId, ...duties } });
    announce(tx, null, "numbers");
    wakeSenders(tx, null);
  });
}
