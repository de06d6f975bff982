import { DONE } from "#shared/routes/fields";
import * as contract from "#shared/routes/service";
import { isDataDiskFull } from "./disk-space.ts";
import { AppError } from "./errors.ts";
import type { Feature } from "./feature.ts";
import { handle } from "./http/binding.ts";
import { streamLive } from "./live.ts";
import { sweepPlatform } from "./sweep-platform.ts";

export const serviceFeature: Feature = {
  routes: [
    handle(contract.health, async () => DONE),
    handle(contract.ready, async ({ ctx }) => {
      if (await isDataDiskFull(ctx.config))
        throw new AppError(503, "disk_full", "قرص البيانات ممتلئ. أفرغ مساحة فيه.");
      await ctx.pool.query("select 1").catch(() => {
        throw new AppError(503, "not_ready", "قاعدة البيانات لا تستجيب الآن.");
      });
      return DONE;
    }),
    handle(contract.live, async ({ ctx, actor, response }) =>
      streamLive(ctx, response, actor.role === "admin" ? [actor.id, null] : [actor.id]),
    ),
  ],
  jobs: [sweepPlatform],
};
