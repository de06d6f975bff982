import type { Context } from "#server/platform/context";
import { later, MINUTE } from "#shared/basics/dates";
import { SENT_STATUSES } from "#shared/basics/domain";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import type { Message } from "#shared/schema/outbox";
import { phaseOf } from "#shared/wedding/event-rules";
import { linkWorks } from "#shared/wedding/link-payment";
import { hasPass } from "./has-pass.ts";
import { type PastMessage, passHistory } from "./pass-history.ts";

/**
 * Why the rule is being asked. `count_pending`: the guest has accepted, and we have asked how many
 * they are. `not_the_guest`: anything else, such as an edit, a host's answer or a resumed account.
 */
export type PassTrigger = "guest_asked" | "guest_acted" | "count_pending" | "not_the_guest";

/** How long a pass waits for a head count that may still change. */
export const COUNT_WAIT = 15 * MINUTE;

/** The first pass and two corrections, so that changing a count is no way to send without end. */
const MAX_UNASKED_PASSES = 3;

export interface OwedPass {
  guest: Guest;
  onceKey?: string;
  /** It waits for the gaps, the daily cap and the end of the quiet hours. */
  bulk: boolean;
  notBefore?: Date;
}

/**
 * The one rule for who is owed a pass, and how soon. It may be asked at any time and as often as
 * wanted. `outdated` are the ids of queued passes that must not leave, owed again or not.
 */
export async function findOwedPasses(
  ctx: Context,
  event: Event,
  guests: Guest[],
  trigger: PassTrigger,
): Promise<{ owed: OwedPass[]; outdated: string[] }> {
  const now = ctx.clock.now();
  const open = ["upcoming", "running"].includes(phaseOf(event, now));
  const histories = await passHistory(ctx, guests);
  const owed: OwedPass[] = [];
  const outdated: string[] = [];

  for (const guest of guests) {
    const history = histories.get(guest.id) ?? [];
    const passes = history.filter(({ kind }) => kind === "pass");
    const entitled =
      hasPass({ event, guest }) &&
      linkWorks(guest) &&
      (trigger === "guest_asked" || (open && mayBeSentUnasked(history)));
    const stale = passes.filter(
      (pass) => pass.status === "queued" && !(entitled && keepsItsPlace(pass, guest, trigger)),
    );
    outdated.push(...stale.map(({ id }) => id));
    if (!entitled) continue;

    const held = passes.filter(
      (pass) => pass.status !== "cancelled" && pass.phone === guest.phone && !stale.includes(pass),
    );
    const onceKey = `pass:${guest.id}:${passes.length}`;
    if (trigger === "guest_asked") {
      owed.push({ guest, onceKey, bulk: false });
    } else if (needsAnother(held, guest) && !isAheadOfInvitation(history, trigger)) {
      const mayChange = trigger === "count_pending" || held.length > 0;
      const notBefore = mayChange ? later(now, COUNT_WAIT) : undefined;
      owed.push({ guest, onceKey, bulk: trigger === "not_the_guest", notBefore });
    }
  }
  return { owed, outdated };
}

/**
 * A pass is free, so it follows only an invitation that was paid for. A guest who was invited only
 * by hand has no chat with our numbers, and uses their page.
 */
function mayBeSentUnasked(history: PastMessage[]): boolean {
  return history.some(({ kind, byHand, blocked }) => kind === "invitation" && !byHand && !blocked);
}

/** A guest's own act shows that the invitation reached them. Otherwise it must be known to have left. */
function isAheadOfInvitation(history: PastMessage[], trigger: PassTrigger): boolean {
  const invited = history.some(({ kind, status }) => kind === "invitation" && isSent(status));
  return trigger === "not_the_guest" && !invited;
}

/** After the guest's own act a queued pass is replaced, since it may be waiting or paced. */
function keepsItsPlace(pass: PastMessage, guest: Guest, trigger: PassTrigger): boolean {
  return trigger === "not_the_guest" && showsTheirSeats(pass, guest);
}

function needsAnother(held: PastMessage[], guest: Guest): boolean {
  const latest = held.at(-1);
  return !latest || (!showsTheirSeats(latest, guest) && held.length < MAX_UNASKED_PASSES);
}

function showsTheirSeats({ seats }: PastMessage, guest: Guest): boolean {
  return seats === null || seats === guest.acceptedSeats;
}

export function isSent(status: Message["status"] | null): boolean {
  return SENT_STATUSES.some((sent) => sent === status);
}
