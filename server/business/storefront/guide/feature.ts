import { supportPhone } from "#server/accounts/support-contact";
import type { Feature } from "#server/platform/feature";
import { handle } from "#server/platform/http/binding";
import { readSetting } from "#server/platform/settings";
import { sendMedia } from "#server/wedding/cards/files/send-media";
import { getGuide, getGuideFile } from "#shared/routes/guide";
import { guideFile } from "./files.ts";
import { renderGuide } from "./render-guide.ts";

export const guideFeature: Feature = {
  routes: [
    handle(getGuide, async ({ ctx, response }) => {
      const page = renderGuide(ctx, await readSetting(ctx, supportPhone));
      response.set("Cache-Control", "no-cache").type("html").send(page);
    }),
    handle(getGuideFile, ({ params, ...http }) => sendMedia(http, guideFile(params.file))),
  ],
};
