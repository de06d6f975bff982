import { forecast } from "#server/messaging/outbox/pacing/forecast";
import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import type { SendOrder, SendReview } from "#shared/routes/campaigns/campaigns";
import type { FollowUpDraft } from "#shared/routes/campaigns/follow-ups";
import type { Preview } from "#shared/routes/campaigns/message";
import { findOwed } from "../follow-ups/queue-follow-up.ts";
import { followUpFrom } from "../follow-ups/send-follow-up.ts";
import { findInvitees } from "../invitations/find-invitees.ts";
import { type Outlook, outlookOf } from "./outlook.ts";
import { previewMessage } from "./preview-message.ts";

const NAMES_SHOWN = 3;

/** What `sendInvitations` would do with this order. */
export async function reviewSend(
  ctx: Context,
  actorId: string,
  eventId: string,
  order: SendOrder,
): Promise<Omit<SendReview, "outlook"> & { outlook: Outlook }> {
  const access = await accessEvent(ctx, actorId, eventId);
  const { event } = access;
  const { invitees, ...leftOut } = await findInvitees(ctx, access, order);
  const { sendAt, byHand } = order;
  const expected = await forecast(ctx, access.senderId, invitees.length, sendAt, event.zone);
  const spec = { kind: "invitation", guest: invitees[0], byHand } as const;
  return {
    ...leftOut,
    invitees: invitees.length,
    names: invitees.slice(0, NAMES_SHOWN).map(({ name }) => name),
    preview: await previewMessage(ctx, event, spec, expected.channels),
    outlook:
      byHand || invitees.length === 0
        ? { lastLeavesAt: null, warning: null }
        : outlookOf(event, expected),
  };
}

export async function reviewFollowUp(
  ctx: Context,
  actorId: string,
  eventId: string,
  draft: FollowUpDraft,
): Promise<{ recipients: number; preview: Preview }> {
  const access = await accessEvent(ctx, actorId, eventId);
  const { event } = access;
  const owed = await findOwed(ctx, access, followUpFrom(event, draft));
  const guest = owed.find(({ language }) => language === "ar") ?? owed[0];
  const spec = { kind: draft.kind, guest, words: draft.text, byHand: guest?.byHand };
  const { channels } = await forecast(ctx, access.senderId, 0);
  return { recipients: owed.length, preview: await previewMessage(ctx, event, spec, channels) };
}
