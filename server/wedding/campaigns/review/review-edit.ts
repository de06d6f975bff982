import { and, sql } from "drizzle-orm";
import { forecast } from "#server/messaging/outbox/pacing/forecast";
import type { Context } from "#server/platform/context";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import { accessSection, planSectionEdit } from "#server/wedding/events/edit-sections";
import { inSection, readGuestEvent } from "#server/wedding/events/event-for-guest";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { type EditPlan, planEdit } from "#server/wedding/events/plan-edit";
import { chosenGuests } from "#server/wedding/guests/list/filter-guests";
import type { EditReview } from "#shared/routes/campaigns/edit-review";
import type { EventEdit } from "#shared/routes/events";
import type { SectionEdit } from "#shared/routes/sections";
import {
  automaticNoticesLeft,
  changeNoticeFor,
  moveNoticeFor,
} from "../follow-ups/change-notice.ts";
import { type FollowUp, findOwed } from "../follow-ups/queue-follow-up.ts";
import { previewMessage } from "./preview-message.ts";

/** What `updateEvent` would tell the guests about this edit. */
export async function reviewEdit(
  ctx: Context,
  actorId: string,
  eventId: string,
  edit: EventEdit,
): Promise<EditReview> {
  const access = await accessEvent(ctx, actorId, eventId);
  const review = await reviewPlanned(ctx, access, await planEdit(ctx, access.event, edit));
  return { ...review, liftsDeadline: review.liftsDeadline && edit.rsvpDeadline !== null };
}

/** The same for `updateSection`. */
export async function reviewSectionEdit(
  ctx: Context,
  actorId: string,
  sectionId: string,
  edit: SectionEdit,
): Promise<EditReview> {
  const access = await accessSection(ctx, actorId, sectionId);
  return reviewPlanned(ctx, access, await planSectionEdit(ctx, access.event, sectionId, edit));
}

/** The same for giving these guests another section. */
export async function reviewMove(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestIds, sectionId }: { guestIds: string[]; sectionId?: string | null },
): Promise<EditReview> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const event = await readGuestEvent(ctx, access.event, sectionId);
  const moving = and(
    chosenGuests(access, guestIds),
    sql`(${inSection(event.sectionId)}) is not true`,
  );
  const notice = await moveNoticeFor(ctx, { ...event, revision: event.revision + 1 }, moving);
  return reviewNotices(ctx, access, [{ event, notice }]);
}

async function reviewPlanned(
  ctx: Context,
  access: EventAccess,
  plan: EditPlan,
): Promise<EditReview> {
  const notices = [];
  for (const { before, after } of plan.forGuests) {
    notices.push({ event: after, notice: await changeNoticeFor(ctx, before, after) });
  }
  const liftsDeadline = access.event.rsvpDeadline !== null && plan.event.rsvpDeadline === null;
  return { ...(await reviewNotices(ctx, access, notices)), liftsDeadline };
}

async function reviewNotices(
  ctx: Context,
  access: EventAccess,
  notices: { event: GuestEvent; notice?: FollowUp }[],
): Promise<EditReview> {
  const messages = [];
  for (const { event, notice } of notices) {
    if (!notice) continue;
    for (const guest of await findOwed(ctx, access, notice)) {
      messages.push({ event, guest, byHand: guest.byHand, changed: notice.changed });
    }
  }
  const review = {
    recipients: messages.length,
    byHand: messages.filter(({ byHand }) => byHand).length,
    automaticNoticesLeft: await automaticNoticesLeft(ctx, access.event),
    liftsDeadline: false,
  };
  const shown = messages.find(({ guest }) => guest.language === "ar") ?? messages[0];
  if (!shown) return { ...review, preview: null };

  const { channels } = await forecast(ctx, access.senderId, 0);
  const spec = { kind: "change", ...shown } as const;
  return { ...review, preview: await previewMessage(ctx, access.event, spec, channels) };
}
