import { cleanLine } from "#shared/basics/arabic";
import { SECOND } from "#shared/basics/dates";

const MAX_REASON_LENGTH = 500;

/** Meta's webhooks count whole seconds, so ours must too, or its report would seem the older. */
export function reportTime(at: Date): number {
  return Math.floor(at.getTime() / SECOND) * SECOND;
}

/** Meta writes `NONE` where there is no reason. */
export function tidyReason(reason?: string | null): string | undefined {
  if (!reason || reason === "NONE") return undefined;
  return cleanLine(reason.slice(0, MAX_REASON_LENGTH)).toWellFormed();
}
