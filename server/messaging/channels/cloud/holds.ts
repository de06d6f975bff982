import type { Context } from "#server/platform/context";
import { editApprovals, templateId } from "./approvals.ts";
import type { Edition } from "./editions.ts";
import { HOLD_MS } from "./error-codes.ts";

/** Stops offering Meta a template for which it has just refused a message. */
export function holdTemplate(
  ctx: Context,
  numberId: string,
  edition: Edition,
  code: number,
): Promise<void> {
  return editApprovals(ctx, numberId, ({ holds }) => {
    holds[templateId(edition)] = { code, until: ctx.clock.now().getTime() + HOLD_MS };
  });
}

/** Stops starting chats, except with the messages that somebody is waiting for. */
export function holdAccount(ctx: Context, numberId: string): Promise<void> {
  return editApprovals(ctx, numberId, (approvals) => {
    approvals.limitedUntil = ctx.clock.now().getTime() + HOLD_MS;
  });
}

/** The admin has mended something, so all that is held is worth trying at once. */
export function liftHolds(ctx: Context, numberId: string): Promise<void> {
  return editApprovals(ctx, numberId, (approvals) => {
    approvals.holds = {};
    approvals.limitedUntil = 0;
  });
}
