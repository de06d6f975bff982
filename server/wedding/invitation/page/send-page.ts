import type { Response } from "express";
import type { Context } from "#server/platform/context";
import type { AppError } from "#server/platform/errors";
import type { SignedIn } from "#server/platform/http/binding";
import { mayPreview } from "#server/wedding/guests/find-invite";
import { findHeirToken } from "#server/wedding/guests/shared-phones";
import type { Language } from "#shared/basics/domain";
import { phaseOf } from "#shared/wedding/event-rules";
import { linkWorks } from "#shared/wedding/link-payment";
import { CLOSED_LINK_WORDS, previewBanner, renderClosedLink } from "./closed-link.ts";
import { type PageData, readPage } from "./read-page.ts";
import { renderNotice, renderPage } from "./render-page.ts";
import type { View } from "./view.ts";
import { WORDS } from "./words.ts";

/** The link in a host's test message. */
const SAMPLE_TOKEN = "sample";

interface PageRequest {
  token: string;
  signedIn: SignedIn;
  /** Left out, the page is in the guest's own language. */
  lang?: Language;
  /** Why the form that was just posted was refused. */
  refusal?: AppError;
}

export async function sendPage(
  ctx: Context,
  response: Response,
  { token, refusal, signedIn, ...asked }: PageRequest,
): Promise<void> {
  const data = await readPage(ctx, token);
  if (!data) {
    const heirToken = await findHeirToken(ctx, token);
    if (heirToken) return response.redirect(303, `/i/${heirToken}`);
    const kind = token === SAMPLE_TOKEN ? "sample" : "unknown";
    return send(
      response,
      kind === "sample" ? 200 : 404,
      renderNotice(ctx.config, asked.lang ?? "ar", kind),
    );
  }
  const isPreview = !linkWorks(data.link);
  if (isPreview && !(await mayPreview(data.link, signedIn))) {
    return send(response, 403, renderClosedLink(ctx.config, asked.lang ?? data.guest.language));
  }
  const lang = asked.lang ?? data.guest.language;
  const words = WORDS[lang];
  const now = ctx.clock.now();
  const notTaken = isPreview ? CLOSED_LINK_WORDS[lang].notRecorded : words.notTaken;
  const problem = refusal && (refusal.code === "too_many_seats" ? words.tooManySeats : notTaken);
  const viewOf = (page: PageData, own: string, anchor: string): View => {
    const phase = phaseOf(page.event, now);
    return { ...page, path: `/i/${own}`, anchor, lang, words, now, phase };
  };
  const view = { ...viewOf(data, token, ""), problem };
  const mates: View[] = [];
  for (const mateToken of data.mateTokens) {
    const page = await readPage(ctx, mateToken);
    // A preview leaves out those whose links work, since their forms would record an answer.
    if (!page || linkWorks(page.link) === isPreview) continue;
    mates.push(viewOf(page, mateToken, `-${mates.length + 1}`));
  }
  const banner = isPreview ? previewBanner(lang) : undefined;
  send(response, refusal?.status ?? 200, renderPage(ctx.config, view, mates, banner));
}

function send(response: Response, status: number, page: string): void {
  response.statusCode = status;
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  response.setHeader("Cache-Control", "private, no-cache");
  response.setHeader("X-Robots-Tag", "noindex, nofollow");
  response.end(Buffer.from(page));
}
