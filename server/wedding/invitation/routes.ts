import { notFound } from "#server/platform/errors";
import { type Binding, handle } from "#server/platform/http/binding";
import { sendMedia } from "#server/wedding/cards/files/send-media";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { findInvite } from "#server/wedding/guests/find-invite";
import { inviteUrl } from "#server/wedding/guests/list/view-guest";
import * as contract from "#shared/routes/invitation/page";
import { calendarFile } from "./calendar-file.ts";
import { inviteCard, inviteCover, invitePass } from "./invite-media.ts";
import { sendAsset } from "./page/assets.ts";
import { sendPage } from "./page/send-page.ts";
import { submitForm } from "./page/submit-form.ts";
import { WORDS } from "./page/words.ts";

export const inviteRoutes: Binding[] = [
  handle(contract.getInvitePage, ({ ctx, params, input, response, signedIn }) =>
    sendPage(ctx, response, { token: params.token, signedIn, lang: input.lang }),
  ),
  handle(contract.answerInvite, async ({ ctx, params, input }) => {
    const invite = await findInvite(ctx, params.token);
    const { guest } = await recordAnswer(ctx, invite, { ...input, source: "page" });
    const pass = guest.rsvp === "accepted" ? guest.pass : undefined;
    return { rsvp: guest.rsvp, seats: guest.acceptedSeats, pass };
  }),
  handle(contract.postInvitePage, ({ ctx, params, input, response, signedIn }) =>
    submitForm(ctx, response, { token: params.token, signedIn }, input),
  ),
  handle(contract.getInviteCard, async ({ ctx, params, signedIn, ...http }) =>
    sendMedia(http, await inviteCard(ctx, await findInvite(ctx, params.token, signedIn))),
  ),
  handle(contract.getInviteCover, async ({ ctx, params, signedIn, ...http }) =>
    sendMedia(http, await inviteCover(ctx, await findInvite(ctx, params.token, signedIn))),
  ),
  handle(contract.getInvitePass, async ({ ctx, params, signedIn, ...http }) =>
    sendMedia(http, await invitePass(ctx, await findInvite(ctx, params.token, signedIn))),
  ),
  handle(contract.getInviteCalendar, async ({ ctx, params, input, response, signedIn }) => {
    const { event, guest } = await findInvite(ctx, params.token, signedIn);
    const language = input.lang ?? guest.language;
    // A couple in two sections may keep both entries in one calendar.
    const id = guest.sectionId ? guest.id : event.id;
    const file = calendarFile(event, {
      id,
      title: WORDS[language].invitation,
      link: inviteUrl(ctx, guest),
      language,
      now: ctx.clock.now(),
    });
    if (!file) throw notFound("لم يُحدَّد موعد المناسبة بعد.");
    response.attachment("invitation.ics");
    response.set({ "Cache-Control": "no-store", "X-Robots-Tag": "noindex" }).end(file);
  }),
  handle(contract.getInviteAsset, async ({ params, ...http }) => sendAsset(http, params)),
];
