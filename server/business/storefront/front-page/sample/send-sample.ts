import type { Response } from "express";
import type { z } from "zod";
import type { Context } from "#server/platform/context";
import { html, type Markup } from "#server/wedding/invitation/page/markup";
import { renderPage } from "#server/wedding/invitation/page/render-page";
import { WORDS } from "#server/wedding/invitation/page/words";
import type { Language } from "#shared/basics/domain";
import type * as contract from "#shared/routes/front-page";
import { phaseOf } from "#shared/wedding/event-rules";
import { SAMPLE_SEATS, type Sample, samplePath } from "./read-sample.ts";

const BANNER = {
  ar: { note: "نموذج بأسماء من الخيال. جرّبوا الرد، فلا نحفظ شيئًا.", back: "إلى الصفحة الرئيسية" },
  en: { note: "A sample with made-up names. Try answering: nothing is kept.", back: "Home" },
} satisfies Record<Language, object>;

function banner(lang: Language): Markup {
  const { note, back } = BANNER[lang];
  return html`<div class="banner" role="note"><p>${note}</p><a href="/">${back}</a></div>`;
}

/** Drawn by the code that draws a guest's page. */
export function sendSample(
  ctx: Context,
  response: Response,
  sample: Sample,
  lang: Language = "ar",
): void {
  const now = ctx.clock.now();
  const view = {
    ...sample,
    isPostponed: false,
    position: 0,
    hasPhone: false,
    mateTokens: [],
    optedOut: false,
    promoLine: null,
    hallLogoHash: null,
    anchor: "",
    lang,
    words: WORDS[lang],
    now,
    phase: phaseOf(sample.event, now),
  };
  response.set("Cache-Control", "no-cache").type("html");
  response.send(renderPage(ctx.config, view, [], banner(lang)));
}

/** An answer is kept in the address. A congratulation is shown once and kept nowhere. */
export function answerSample(
  ctx: Context,
  response: Response,
  sample: Sample,
  { lang, attending, seats = 1, congratulation = "" }: z.output<typeof contract.answerSample.input>,
): void {
  if (attending === undefined) {
    sendSample(ctx, response, { ...sample, guest: { ...sample.guest, congratulation } }, lang);
    return;
  }
  const path = samplePath(sample.design, attending ? Math.min(seats, SAMPLE_SEATS) : 0);
  response.redirect(303, `${path}${lang === "en" ? "?lang=en" : ""}#answer`);
}
