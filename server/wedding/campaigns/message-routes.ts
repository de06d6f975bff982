import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireSection } from "#server/wedding/events/require-section";
import * as editReview from "#shared/routes/campaigns/edit-review";
import * as followUps from "#shared/routes/campaigns/follow-ups";
import * as message from "#shared/routes/campaigns/message";
import { wholeList } from "#shared/routes/fields";
import { readWordings } from "./compose/get-wording.ts";
import { getFollowUps, planFollowUps } from "./follow-ups/plan-follow-ups.ts";
import { sendCustomMessage, sendNudge } from "./follow-ups/send-follow-up.ts";
import { ownPhones, sendTest } from "./invitations/send-test.ts";
import { dropSectionWording, setWording } from "./queue/set-wording.ts";
import { previewInvitation } from "./review/preview-message.ts";
import { reviewEdit, reviewMove, reviewSectionEdit } from "./review/review-edit.ts";
import { reviewFollowUp } from "./review/review-send.ts";

export const messageRoutes: Binding[] = [
  handle(message.getWording, async ({ ctx, actor, params, input }) => {
    const { event } = await accessEvent(ctx, actor.id, params.eventId);
    await requireSection(ctx, event, input.sectionId);
    const { wording, inherited } = (await readWordings(ctx, event.id))(input.sectionId);
    return { ...wording, inherited };
  }),
  handle(message.setWording, ({ ctx, actor, params, input }) =>
    setWording(ctx, actor.id, params.eventId, input),
  ),
  handleAction(message.dropSectionWording, ({ ctx, actor, params }) =>
    dropSectionWording(ctx, actor.id, params.sectionId),
  ),
  handle(message.previewInvitation, ({ ctx, actor, params, input }) =>
    previewInvitation(ctx, actor.id, params.eventId, input),
  ),
  handle(message.listTestPhones, async ({ ctx, actor }) => {
    const items = await ownPhones(ctx, actor.id);
    return wholeList(items);
  }),
  handleAction(message.sendTest, ({ ctx, actor, params, input }) =>
    sendTest(ctx, actor.id, params.eventId, input),
  ),

  handle(followUps.getFollowUps, ({ ctx, actor, params }) =>
    getFollowUps(ctx, actor.id, params.eventId),
  ),
  handle(followUps.planFollowUps, ({ ctx, actor, params, input }) =>
    planFollowUps(ctx, actor.id, params.eventId, input),
  ),
  handle(followUps.reviewFollowUp, ({ ctx, actor, params, input }) =>
    reviewFollowUp(ctx, actor.id, params.eventId, input),
  ),
  handle(editReview.reviewEdit, ({ ctx, actor, params, input }) =>
    reviewEdit(ctx, actor.id, params.eventId, input),
  ),
  handle(editReview.reviewSectionEdit, ({ ctx, actor, params, input }) =>
    reviewSectionEdit(ctx, actor.id, params.sectionId, input),
  ),
  handle(editReview.reviewMove, ({ ctx, actor, params, input }) =>
    reviewMove(ctx, actor.id, params.eventId, input),
  ),
  handle(followUps.sendNudge, async ({ ctx, actor, params }) => ({
    queued: await sendNudge(ctx, actor.id, params.eventId),
  })),
  handle(followUps.sendCustomMessage, async ({ ctx, actor, params, input }) => ({
    queued: await sendCustomMessage(ctx, actor.id, params.eventId, input),
  })),
];
