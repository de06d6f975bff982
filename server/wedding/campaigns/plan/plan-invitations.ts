import {
  type Calendar,
  chooseDeadline,
  endOfDay,
} from "#server/messaging/outbox/planning/choose-day";
import {
  type Candidate,
  planWays,
  type Situation,
} from "#server/messaging/outbox/planning/plan-ways";
import { readSituation } from "#server/messaging/outbox/planning/read-situation";
import type { ChannelSettings } from "#server/messaging/outbox/ways/channel-settings";
import { type Sendable, type Ways, waysOpenTo } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import { mapInPieces } from "#server/platform/pieces";
import { findCard } from "#server/wedding/cards/find-card";
import { wallTime } from "#shared/basics/dates";
import type { WayChoice, WayOrHand } from "#shared/messaging/ways";
import type { SendOrder } from "#shared/routes/campaigns/campaigns";
import type { Event } from "#shared/schema/events";
import { composerFor, type Recipient } from "../compose/draft-messages.ts";

export type PlanOrder = Pick<SendOrder, "sendAt" | "reachBy"> & { via: WayChoice };

export interface InvitationPlan {
  /** For each invitee, in order. */
  routes: { via: WayOrHand; inTime: boolean }[];
  deadline: number;
  situation: Situation;
  /** The ways that can reach each invitee, whatever the host chose. */
  candidates: Candidate[];
}

/** Undefined for an order that needs no plan. Where hosts may not use their numbers, all need one. */
export function choiceOf(
  { via, byHand }: SendOrder,
  settings: ChannelSettings,
): WayChoice | undefined {
  if (byHand) return undefined;
  return via ?? (settings.own ? undefined : "auto");
}

/** Invitations are of use until the event starts or, once it has, until it ends. */
export function calendarOf({ zone, startsAt, endsAt }: Event, now: Date): Calendar {
  const limit = startsAt && startsAt > now ? startsAt : endsAt;
  return { zone, limit: limit?.getTime() ?? Infinity };
}

export async function cardMediaOf(
  ctx: Context,
  event: Event & { sectionId?: string | null },
): Promise<Sendable["media"]> {
  const card = await findCard(ctx, event.id, event.sectionId);
  return card && { type: card.type };
}

export function onlyBy(choice: WayChoice, candidates: Candidate[]): Candidate[] {
  if (choice === "auto") return candidates;
  return candidates.map(({ open }) => ({ open: open.filter((way) => way === choice) }));
}

/** Decides each invitee's way. A host who chose one way gets it for all, in time or not. */
export async function planInvitations(
  ctx: Context,
  event: Event,
  ways: Ways,
  invitees: Recipient[],
  order: PlanOrder,
): Promise<InvitationPlan> {
  const { via, sendAt } = order;
  const request = { count: invitees.length, zone: event.zone, from: sendAt };
  const situation = await readSituation(ctx, ways, request);
  const { text, fields } = (await composerFor(ctx, event))({
    kind: "invitation",
    guest: invitees.find(({ language }) => language === "ar") ?? invitees[0],
  });
  const content = {
    kind: "invitation",
    text,
    fields,
    media: await cardMediaOf(ctx, event),
  } as const;
  const candidates = await mapInPieces(invitees, ({ phone, language }) => ({
    open: waysOpenTo(ways, { ...content, phone, language }),
  }));

  const chosen = onlyBy(via, candidates);
  const calendar = calendarOf(event, ways.now);
  const deadline = order.reachBy
    ? readDeadline(order.reachBy, situation.from, calendar)
    : chooseDeadline(situation, chosen, calendar);
  const routes = planWays(situation, chosen, deadline).map((way) => ({
    via: via === "auto" ? way : via,
    inTime: way !== "hand",
  }));
  return { routes, deadline, situation, candidates };
}

/** A day means its end. On the event's own day, that is when the event starts. */
function readDeadline(reachBy: string | Date, from: number, { zone, limit }: Calendar): number {
  const named = typeof reachBy === "string" ? endOfDay(reachBy, zone) : reachBy.getTime();
  if (named <= from) {
    throw invalidField("reachBy", "reach_by_past", "اختر لوصول الدعوات يومًا بعد بدء الإرسال.");
  }
  if (limit < Infinity && named > endOfDay(wallTime(new Date(limit), zone).date, zone)) {
    throw invalidField("reachBy", "reach_by_late", "اختر لوصول الدعوات يومًا قبل موعد المناسبة.");
  }
  return Math.min(named, limit);
}

/** A host's own way may be chosen before a number is linked: the queue then waits for one. */
export function requireAllowed({ settings, numbers }: Ways, via: WayChoice): void {
  if (via === "auto" || (via === "own" ? settings.own : numbers[via].length > 0)) return;
  throw conflict("way_closed", "طريقة الإرسال هذه غير متاحة الآن. اختر «تلقائي» أو طريقة أخرى.");
}
