import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { sendMedia } from "#server/wedding/cards/files/send-media";
import { HOMES } from "#shared/basics/homes";
import * as contract from "#shared/routes/front-page";
import { frontPageFile } from "./files.ts";
import { readOffer } from "./read-offer.ts";
import { renderFrontPage } from "./render-front-page.ts";
import { sampleFile } from "./sample/files.ts";
import { readSample } from "./sample/read-sample.ts";
import { answerSample, sendSample } from "./sample/send-sample.ts";
import { robotsText, sitemap } from "./search-engines.ts";

export const frontPageFeature: Feature = {
  routes: [
    handle(contract.getFrontPage, async ({ ctx, input, response, signedIn }) => {
      response.set("Cache-Control", "private, no-cache").vary("Cookie");
      const actor = input.preview === undefined && (await signedIn());
      if (actor) return response.redirect(HOMES[actor.role]);
      response.type("html").send(renderFrontPage(ctx, await readOffer(ctx)));
    }),
    handle(contract.getFrontPageFile, ({ ctx, params, ...http }) =>
      sendMedia(http, frontPageFile(ctx, params.file)),
    ),
    handle(contract.getRobots, async ({ ctx, response }) =>
      response.type("text").send(robotsText(ctx.config)),
    ),
    handle(contract.getSitemap, async ({ ctx, response }) =>
      response.type("xml").send(sitemap(ctx.config)),
    ),
    handle(contract.getSample, async ({ ctx, params, input, response }) =>
      sendSample(ctx, response, readSample(ctx, params.sample), input.lang),
    ),
    handle(contract.answerSample, async ({ ctx, params, input, response }) =>
      answerSample(ctx, response, readSample(ctx, params.sample), input),
    ),
    handle(contract.getSampleFile, ({ ctx, params, ...http }) =>
      sendMedia(http, sampleFile(ctx, readSample(ctx, params.sample), params.file)),
    ),
  ],
};
