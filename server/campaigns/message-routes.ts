import { DONE, wholeList } from "../../shared/routes/fields.ts";
import * as followUps from "../../shared/routes/follow-ups.ts";
import * as message from "../../shared/routes/message.ts";
import { accessEvent } from "../events/access-event.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { wordingOf } from "./get-wording.ts";
import { getFollowUps, planFollowUps } from "./plan-follow-ups.ts";
import { previewInvitation } from "./preview-message.ts";
import { reviewFollowUp } from "./review-send.ts";
import { sendCustomMessage, sendNudge } from "./send-follow-up.ts";
import { ownPhones, sendTest } from "./send-test.ts";
import { setWording } from "./set-wording.ts";

export const messageRoutes: Binding[] = [
  handle(message.getWording, async ({ ctx, actor, params }) => {
    const { event } = await accessEvent(ctx, actor.id, params.eventId);
    return wordingOf(ctx, event);
  }),
  handle(message.setWording, ({ ctx, actor, params, input }) =>
    setWording(ctx, actor.id, params.eventId, input),
  ),
  handle(message.previewInvitation, ({ ctx, actor, params, input }) =>
    previewInvitation(ctx, actor.id, params.eventId, input.guestId),
  ),
  handle(message.listTestPhones, async ({ ctx, actor }) => {
    const items = await ownPhones(ctx, actor.id);
    return wholeList(items);
  }),
  handle(message.sendTest, async ({ ctx, actor, params, input }) => {
    await sendTest(ctx, actor.id, params.eventId, input.phone);
    return DONE;
  }),

  handle(followUps.getFollowUps, ({ ctx, actor, params }) =>
    getFollowUps(ctx, actor.id, params.eventId),
  ),
  handle(followUps.planFollowUps, ({ ctx, actor, params, input }) =>
    planFollowUps(ctx, actor.id, params.eventId, input),
  ),
  handle(followUps.reviewFollowUp, ({ ctx, actor, params, input }) =>
    reviewFollowUp(ctx, actor.id, params.eventId, input),
  ),
  handle(followUps.sendNudge, async ({ ctx, actor, params }) => ({
    queued: await sendNudge(ctx, actor.id, params.eventId),
  })),
  handle(followUps.sendCustomMessage, async ({ ctx, actor, params, input }) => ({
    queued: await sendCustomMessage(ctx, actor.id, params.eventId, input),
  })),
];
