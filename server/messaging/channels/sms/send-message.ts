import type { OutgoingMessage, SendResult } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { SECOND } from "#shared/basics/dates";
import { composeSms } from "#shared/messaging/sms/compose-sms";
import { nextSmsTime, smsReaches } from "#shared/messaging/sms/rules";
import type { SmsAccount } from "./account.ts";
import { recordProblem } from "./last-problem.ts";
import { submit } from "./submit.ts";

export const RETRY_MS = 15 * SECOND;

/** Throws only when the message has not left. A lost answer is `unknown`, never resent. */
export async function sendMessage(
  ctx: Context,
  account: SmsAccount,
  message: OutgoingMessage,
): Promise<SendResult> {
  const { id, phone, kind } = message;
  if (!smsReaches(account, phone)) {
    return { outcome: "failed", reason: "rejected", detail: "not a mobile that SMS reaches" };
  }
  const now = ctx.clock.now();
  const afterMs = nextSmsTime(account, phone, kind, now).getTime() - now.getTime();
  if (afterMs > 0) return { outcome: "retry", afterMs, detail: "outside_hours" };

  const { text } = composeSms(message);
  const answer = await submit(ctx, account, { id, phone, kind, text });
  switch (answer.kind) {
    case "accepted":
      return { outcome: "sent" };
    case "lost":
      ctx.log.warn({ detail: answer.detail }, "the SMS gateway left a message's fate unknown");
      return { outcome: "unknown" };
    case "unavailable":
      return { outcome: "retry", afterMs: RETRY_MS, detail: answer.detail };
    case "refused":
      return { outcome: "failed", reason: "rejected", detail: answer.detail };
    case "blocked":
      await recordProblem(ctx, answer.problem);
      return { outcome: "restricted", restriction: { reason: "account", detail: answer.problem } };
  }
}
