import { dayForAll } from "#server/messaging/outbox/planning/choose-day";
import {
  lastLeavesAt,
  planWays,
  type Situation,
} from "#server/messaging/outbox/planning/plan-ways";
import { sendersOf, type Ways } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { CAPABILITIES } from "#shared/messaging/channels";
import { composeSms } from "#shared/messaging/sms/compose-sms";
import {
  PLAN_HELPS,
  type PlanHelp,
  WAYS_OR_HAND,
  type WaitCause,
  type WayChoice,
  type WayOrHand,
} from "#shared/messaging/ways";
import type { PlanReview, ShownMessage } from "#shared/routes/campaigns/plan";
import type { Event } from "#shared/schema/events";
import { composerFor, type Recipient } from "../compose/draft-messages.ts";
import {
  calendarOf,
  cardMediaOf,
  onlyBy,
  type PlanOrder,
  planInvitations,
} from "../plan/plan-invitations.ts";

export interface Timing {
  lastLeavesAt: Date | null;
  waitsFor: WaitCause | null;
  waitsUntil: Date | null;
}

export const NO_TIMING: Timing = { lastLeavesAt: null, waitsFor: null, waitsUntil: null };

function asDate(at: number | null | undefined): Date | null {
  return at ? new Date(at) : null;
}

/** When `count` messages with this deadline would have left, and what holds the first of them. */
export function timingOf(
  situation: Situation,
  via: WayOrHand,
  count: number,
  deadline: number,
): Timing {
  if (via === "hand" || count === 0) return NO_TIMING;
  const { slots, waitsFor } = situation.ways[via];
  return {
    lastLeavesAt: asDate(lastLeavesAt(situation, via, count, deadline)),
    waitsFor,
    waitsUntil: waitsFor && asDate(slots[0]),
  };
}

/** The plan that a send with this order would make, with what a host needs to judge it. */
export async function reviewPlan(
  ctx: Context,
  event: Event,
  ways: Ways,
  invitees: Recipient[],
  order: PlanOrder,
): Promise<PlanReview> {
  const planned = await planInvitations(ctx, event, ways, invitees, order);
  const { routes, deadline, situation, candidates } = planned;
  const plan: PlanReview["plan"] = [];
  for (const via of WAYS_OR_HAND) {
    const going = routes.filter((route) => route.via === via);
    const guest = invitees[routes.findIndex((route) => route.via === via)];
    if (!guest) continue;
    const inTime = going.filter((route) => route.inTime).length;
    plan.push({
      via,
      guests: going.length,
      inTime,
      ...timingOf(situation, via, going.length, inTime < going.length ? Infinity : deadline),
      message: await shownBy(ctx, event, ways, via, guest),
    });
  }

  const inTime = routes.filter((route) => route.inTime).length;
  const met = { plan, reachBy: new Date(deadline), inTime, allInTimeBy: null, help: [] };
  if (inTime === invitees.length) return met;
  const calendar = calendarOf(event, ways.now);
  const allInTimeBy = asDate(dayForAll(situation, onlyBy(order.via, candidates), calendar));
  const byAuto = planWays(situation, candidates, deadline).filter((way) => way !== "hand").length;
  const help = helpFor(ways, order.via, { use_auto: byAuto > inTime, later_day: !!allInTimeBy });
  return { ...met, allInTimeBy, help };
}

function helpFor(
  ways: Ways,
  choice: WayChoice,
  known: Record<"use_auto" | "later_day", boolean>,
): PlanHelp[] {
  const usesOwn = ways.settings.own && (choice === "auto" || choice === "own");
  const helps: Record<PlanHelp, boolean> = {
    ...known,
    resume_number: usesOwn && sendersOf(ways, "own").length < ways.numbers.own.length,
    link_number: usesOwn,
    send_by_hand: true,
    ask_admin: choice !== "own",
  };
  return PLAN_HELPS.filter((help) => helps[help]);
}

/** The invitation as this guest would get it by this way. */
export async function shownBy(
  ctx: Context,
  event: Event,
  ways: Ways,
  via: WayOrHand,
  guest: Recipient,
): Promise<ShownMessage> {
  const kind = "invitation";
  const composed = (await composerFor(ctx, event))({ kind, guest, byHand: via === "hand" });
  const media = await cardMediaOf(ctx, event);
  const content = { ...composed, kind, language: guest.language, media } as const;
  const plain = {
    guestId: guest.id,
    template: false,
    text: composed.text,
    buttons: [],
    picture: false,
  };
  if (via === "hand") return plain;
  if (via === "sms") return { ...plain, text: composeSms(content).text };
  const picture = media !== undefined;
  const templated = ways.numbers[via].some(
    ({ number }) => CAPABILITIES[number.channel].needsTemplates,
  );
  if (!templated || !ways.offer) return { ...plain, picture };
  return { ...plain, ...ways.offer.render(content), template: true, picture };
}
