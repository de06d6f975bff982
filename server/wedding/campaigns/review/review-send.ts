import type { z } from "zod";
import { forecast } from "#server/messaging/outbox/pacing/forecast";
import { readWays, unplannedWay, type Ways } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { areLinksUnreachable } from "#server/platform/public-address";
import { findUnreadyVideo } from "#server/wedding/cards/upload/conversion/conversions";
import { accessEvent } from "#server/wedding/events/access-event";
import { readGuestEventsFor } from "#server/wedding/events/event-for-guest";
import { readMessagesRemaining } from "#server/wedding/events/read-messages-remaining";
import type * as contract from "#shared/routes/campaigns/campaigns";
import type { SendOrder } from "#shared/routes/campaigns/campaigns";
import type { FollowUpDraft } from "#shared/routes/campaigns/follow-ups";
import type { Preview } from "#shared/routes/campaigns/message";
import type { PlanReview } from "#shared/routes/campaigns/plan";
import type { Event } from "#shared/schema/events";
import type { Recipient } from "../compose/draft-messages.ts";
import { everyoneIn } from "../compose/group-by-phone.ts";
import { findOwed } from "../follow-ups/queue-follow-up.ts";
import { followUpFrom } from "../follow-ups/send-follow-up.ts";
import { countLeftToCohosts, findInvitees } from "../invitations/find-invitees.ts";
import { paidPhones } from "../invitations/paid-phones.ts";
import { calendarOf, choiceOf, type PlanOrder } from "../plan/plan-invitations.ts";
import { findOverflow } from "./find-overflow.ts";
import { type Outlook, outlookOf, outlookOfPlan } from "./outlook.ts";
import { previewMessage } from "./preview-message.ts";
import { NO_TIMING, reviewPlan, shownBy } from "./review-plan.ts";
import { viewWays } from "./view-ways.ts";

const NAMES_SHOWN = 3;

/** What `sendInvitations` would do with this order. */
export async function reviewSend(
  ctx: Context,
  actorId: string,
  eventId: string,
  order: SendOrder,
): Promise<z.input<typeof contract.reviewSend.output>> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const messagesRemaining = await readMessagesRemaining(ctx, access);
  const { invitees, ...leftOut } = await findInvitees(ctx, access, order);
  // All must leave in time for the section that starts first.
  const [event] = await readGuestEventsFor(ctx, access.event, everyoneIn(invitees));
  const paid = await paidPhones(ctx, event.id);
  const ways = await readWays(ctx, access.senderId);
  const via = choiceOf(order, ways.settings);
  const review = via
    ? await reviewPlanned(ctx, event, ways, invitees, { ...order, via })
    : await reviewUnplanned(ctx, event, ways, invitees, order);
  return {
    ...leftOut,
    ...review,
    leftToCohosts: await countLeftToCohosts(ctx, access, order),
    invitees: invitees.length,
    charged: invitees.filter(({ phone }) => !paid.has(phone)).length,
    sharing: everyoneIn(invitees).length - invitees.length,
    names: invitees.slice(0, NAMES_SHOWN).map(({ name }) => name),
    overCapacity: await findOverflow(ctx, access.event, everyoneIn(invitees)),
    cardVideo: await findUnreadyVideo(ctx, eventId, invitees),
    ways: viewWays(ways),
    messagesRemaining,
    linksUnreachable: areLinksUnreachable(ctx.config),
  };
}

type Review = PlanReview & { preview: Preview; outlook: Outlook };

async function reviewPlanned(
  ctx: Context,
  event: Event,
  ways: Ways,
  invitees: Recipient[],
  order: PlanOrder,
): Promise<Review> {
  const review = await reviewPlan(ctx, event, ways, invitees, order);
  const channels = review.plan.flatMap(({ via }) =>
    via === "hand" ? [] : ways.numbers[via].map(({ number }) => number.channel),
  );
  const byHand = review.plan[0]?.via === "hand";
  const spec = { kind: "invitation", guest: invitees[0], byHand } as const;
  return {
    ...review,
    preview: await previewMessage(ctx, event, spec, channels),
    outlook: outlookOfPlan(event, ways, review.plan),
  };
}

/** Everything goes one way, and counts as in time if it leaves before the event. */
async function reviewUnplanned(
  ctx: Context,
  event: Event,
  ways: Ways,
  invitees: Recipient[],
  { sendAt, byHand }: SendOrder,
): Promise<Review> {
  const [guest] = invitees;
  const expected = await forecast(ctx, ways.hostId, invitees.length, sendAt, event.zone);
  const spec = { kind: "invitation", guest, byHand } as const;
  const empty = {
    preview: await previewMessage(ctx, event, spec, expected.channels),
    outlook: { lastLeavesAt: null, warning: null },
    plan: [],
    reachBy: null,
    inTime: 0,
    allInTimeBy: null,
    help: [],
  };
  if (!guest) return empty;
  if (byHand) {
    const message = await shownBy(ctx, event, ways, "hand", guest);
    const group = { via: "hand", guests: invitees.length, inTime: 0, message } as const;
    return { ...empty, plan: [{ ...group, ...NO_TIMING }] };
  }
  const { limit } = calendarOf(event, ways.now);
  const isTimely = limit < Infinity && limit > +(sendAt ?? ways.now);
  const order = {
    via: unplannedWay(ways),
    sendAt,
    reachBy: isTimely ? new Date(limit) : undefined,
  };
  const review = await reviewPlan(ctx, event, ways, invitees, order);
  const plan = review.plan.map((group) => ({ ...group, lastLeavesAt: expected.lastLeavesAt }));
  return { ...empty, ...review, plan, reachBy: null, outlook: outlookOf(event, expected) };
}

export async function reviewFollowUp(
  ctx: Context,
  actorId: string,
  eventId: string,
  draft: FollowUpDraft,
): Promise<{ recipients: number; preview: Preview; linksUnreachable: boolean }> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const { event } = access;
  const owed = await findOwed(ctx, access, await followUpFrom(ctx, event, draft));
  const guest = owed.find(({ language }) => language === "ar") ?? owed[0];
  const spec = { kind: draft.kind, guest, words: draft.text, byHand: guest?.byHand };
  const { channels } = await forecast(ctx, access.senderId, 0);
  return {
    recipients: owed.length,
    preview: await previewMessage(ctx, event, spec, channels),
    linksUnreachable: areLinksUnreachable(ctx.config),
  };
}
