import type { GatewayFailure } from "#server/messaging/channels/sms/provider";
import { AppError } from "#server/platform/errors";
import { SMS_PROBLEMS } from "#shared/messaging/sms/problems";

/** The gateway's answer as an error that tells the admin what to do. */
export function explainFailure(failure: GatewayFailure): AppError {
  switch (failure.kind) {
    case "blocked": {
      const { title, advice } = SMS_PROBLEMS[failure.problem];
      return new AppError(422, `sms_${failure.problem}`, `${title}. ${advice}`);
    }
    case "refused":
      return new AppError(422, "sms_refused", `رفض المزوّد الطلب (${failure.detail}). راجع لوحته.`);
    case "unavailable":
      return new AppError(502, "sms_unavailable", "تعذّر الوصول إلى المزوّد. حاول بعد قليل.");
    case "lost":
      return new AppError(502, "sms_no_answer", "لم يصلنا رد واضح من المزوّد، وربما نفّذ الطلب.");
  }
}
