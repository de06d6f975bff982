import { forecast } from "#server/messaging/outbox/pacing/forecast";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { planEdit } from "#server/wedding/events/plan-edit";
import type { EditReview } from "#shared/routes/campaigns/edit-review";
import type { EventEdit } from "#shared/routes/events";
import { automaticNoticesLeft, changeNoticeFor } from "../follow-ups/change-notice.ts";
import { findOwed } from "../follow-ups/queue-follow-up.ts";
import { previewMessage } from "./preview-message.ts";

/** What `updateEvent` would tell the guests about this edit. */
export async function reviewEdit(
  ctx: Context,
  actorId: string,
  eventId: string,
  edit: EventEdit,
): Promise<EditReview> {
  const access = await accessEvent(ctx, actorId, eventId);
  const { event } = await planEdit(ctx, access.event, edit);
  const notice = await changeNoticeFor(ctx, access.event, event);
  const owed = notice ? await findOwed(ctx, { ...access, event }, notice) : [];
  const review = {
    recipients: owed.length,
    byHand: owed.filter((guest) => guest.byHand).length,
    automaticNoticesLeft: await automaticNoticesLeft(ctx, event),
    liftsDeadline:
      access.event.rsvpDeadline !== null &&
      event.rsvpDeadline === null &&
      edit.rsvpDeadline !== null,
  };
  const guest = owed.find(({ language }) => language === "ar") ?? owed[0];
  if (!guest) return { ...review, preview: null };

  const { channels } = await forecast(ctx, access.senderId, 0);
  const spec = { kind: "change", guest, byHand: guest.byHand, changed: notice?.changed } as const;
  return { ...review, preview: await previewMessage(ctx, event, spec, channels) };
}
