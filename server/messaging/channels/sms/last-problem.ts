import { z } from "zod";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { SMS_PROBLEM_CODES, type SmsProblem } from "#shared/messaging/sms/problems";
import type { WhatsAppNumber } from "#shared/schema/numbers";

/** A number's row says only that its account is at fault. This says how. */
const lastProblem: Setting<SmsProblem | null> = {
  key: "sms-last-problem",
  schema: z.enum(SMS_PROBLEM_CODES).nullable(),
  initial: null,
};

export function recordProblem(ctx: Context, problem: SmsProblem): Promise<void> {
  return writeSetting(ctx, lastProblem, problem);
}

/** Null unless this is the SMS gateway's row, and the gateway's own refusal has paused it. */
export async function problemOf(ctx: Context, number: WhatsAppNumber): Promise<SmsProblem | null> {
  const isBlocked = number.channel === "sms" && number.pauseReason === "account";
  return isBlocked ? readSetting(ctx, lastProblem) : null;
}
