import type { Response } from "express";
import type { z } from "zod";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import type { SignedIn } from "#server/platform/http/binding";
import { recordAnswer } from "#server/wedding/guests/answers/record-answer";
import { setCongratulation } from "#server/wedding/guests/answers/set-congratulation";
import { findInvite } from "#server/wedding/guests/find-invite";
import { setGuestOptOut } from "#server/wedding/guests/opted-out";
import type { postInvitePage } from "#shared/routes/invitation/page";
import { sendPage } from "./send-page.ts";

/** Redirects back to the page, so that reloading posts nothing. A refusal is shown on the page. */
export async function submitForm(
  ctx: Context,
  response: Response,
  { token, signedIn }: { token: string; signedIn: SignedIn },
  { lang, attending, seats, congratulation, messages }: z.output<typeof postInvitePage.input>,
): Promise<void> {
  try {
    const invite = await findInvite(ctx, token);
    if (attending !== undefined)
      await recordAnswer(ctx, invite, { attending, seats, source: "page" });
    if (congratulation !== undefined && !invite.event.cancelledAt) {
      await setCongratulation(ctx, invite, congratulation);
    }
    if (messages && invite.guest.phone)
      await setGuestOptOut(ctx, invite, messages === "stop" ? "stop" : "resume");
    const panel = attending !== undefined ? "answer" : messages ? "messages" : "wish";
    const query = lang && lang !== invite.guest.language ? `?lang=${lang}` : "";
    response.redirect(303, `/i/${token}${query}#${panel}`);
  } catch (refusal) {
    if (!(refusal instanceof AppError)) throw refusal;
    await sendPage(ctx, response, { token, signedIn, lang, refusal });
  }
}
