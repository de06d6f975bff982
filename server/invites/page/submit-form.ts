import type { Response } from "express";
import type { z } from "zod";
import type { postInvitePage } from "../../../shared/routes/invites.ts";
import { findInvite } from "../../guests/find-invite.ts";
import { recordAnswer } from "../../guests/record-answer.ts";
import { setCongratulation } from "../../guests/set-congratulation.ts";
import type { Context } from "../../platform/context.ts";
import { AppError } from "../../platform/errors.ts";
import { sendPage } from "./send-page.ts";

/** Redirects back to the page, so that reloading posts nothing. A refusal is shown on the page. */
export async function submitForm(
  ctx: Context,
  response: Response,
  token: string,
  { lang, attending, seats, congratulation }: z.output<typeof postInvitePage.input>,
): Promise<void> {
  try {
    const invite = await findInvite(ctx, token);
    if (attending !== undefined)
      await recordAnswer(ctx, invite, { attending, seats, source: "page" });
    if (congratulation !== undefined && !invite.event.cancelledAt) {
      await setCongratulation(ctx, invite, congratulation);
    }
    const query = lang && lang !== invite.guest.language ? `?lang=${lang}` : "";
    response.redirect(303, `/i/${token}${query}#${attending === undefined ? "wish" : "answer"}`);
  } catch (refusal) {
    if (!(refusal instanceof AppError)) throw refusal;
    await sendPage(ctx, response, { token, lang, refusal });
  }
}
