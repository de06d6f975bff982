import type { Context } from "#server/platform/context";
import { readCloudAccount } from "./account.ts";
import { readApprovals } from "./approvals.ts";
import { type Choice, chooseEdition } from "./choose-edition.ts";
import { bulkCap, isUrgent, reachedTimes } from "./daily-cap.ts";
import { type Content, type Rendered, renderTemplate } from "./templates.ts";

type Obstacle = NonNullable<Choice["obstacle"]> | "account_limit";

/** What Meta lets the official number carry at the moment of reading. Asking it costs no query. */
export interface OfficialOffer {
  numberId: string;
  /** How many people it may invite in a rolling 24 hours, after the room kept for codes. */
  dailyLimit: number;
  /** When each person who counts against the limit was reached, oldest first. */
  reachedAt: Date[];
  /** Undefined when it can start a chat with this message, the daily limit aside. */
  obstacleTo(message: Content & { phone?: string }): Obstacle | undefined;
  /** What the person would see. */
  render(message: Content): Rendered;
}

/** Null when there is no official number. Its status, pause and duties are in its row of `numbers`. */
export async function readOfficialOffer(ctx: Context): Promise<OfficialOffer | null> {
  const account = await readCloudAccount(ctx);
  if (!account) return null;
  const approvals = await readApprovals(ctx, account.numberId);
  const now = ctx.clock.now();
  const limited = approvals.limitedUntil > now.getTime();
  return {
    numberId: account.numberId,
    dailyLimit: bulkCap(account),
    reachedAt: await reachedTimes(ctx),
    obstacleTo: (message) =>
      chooseEdition(account, approvals, message, now).obstacle ??
      (limited && !isUrgent(message.kind) ? "account_limit" : undefined),
    render: (message) =>
      renderTemplate(message, chooseEdition(account, approvals, message, now).edition),
  };
}
