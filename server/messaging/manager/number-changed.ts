import type { Context } from "#server/platform/context";
import { announce, wake } from "#server/platform/live";
import type { WhatsAppNumber } from "#shared/schema/numbers";

export const MANAGERS_TOPIC = "numbers";

/** Has every worker look again at which numbers it should hold. */
export function wakeManagers(ctx: Context): void {
  wake(ctx, MANAGERS_TOPIC);
}

/** Call it after editing a number's row, so that its holder and its owner's screens follow. */
export function numberChanged(ctx: Context, number: Pick<WhatsAppNumber, "hostId">): void {
  wakeManagers(ctx);
  announce(ctx, number.hostId, "numbers");
}
