import { and, eq } from "drizzle-orm";
import type { CloseReason } from "#server/messaging/manager/channel";
import {
  OUTDATED,
  recordRefusedVersion,
  redialOutdated,
} from "#server/messaging/manager/refused-version";
import type { Context } from "#server/platform/context";
import type { Job } from "#server/platform/jobs";
import { numbers } from "#shared/schema/numbers";
import { lookUpVersion } from "./look-up-version.ts";
import { versionToAnnounce } from "./version.ts";

/** Takes the version that WhatsApp refused from a number, and gives how its connection ends. */
type HandleRefusal = (numberId: string, refused: string) => Promise<CloseReason>;

/**
 * When another version can be found, the number dials again at once and its host never hears of
 * the 405. Otherwise it stops as outdated. Numbers that are refused together share one look-up.
 */
export function createRefusalHandler(ctx: Context): HandleRefusal {
  let lookingUp: Promise<void> | undefined;
  return async (numberId, refused) => {
    try {
      if (refused === (await versionToAnnounce(ctx))) {
        lookingUp ??= lookUpVersion(ctx, { refused }).finally(() => {
          lookingUp = undefined;
        });
        await lookingUp;
      }
      await recordRefusedVersion(ctx, numberId, refused);
      return refused === (await versionToAnnounce(ctx)) ? "outdated" : "restart";
    } catch (err) {
      ctx.log.warn({ err, numberId }, "a refused protocol version was not recorded");
      return "lost";
    }
  };
}

export async function reviveOutdatedNumbers(ctx: Context): Promise<void> {
  await redialOutdated(ctx, await versionToAnnounce(ctx));
}

/** Most runs look nothing up. Running often catches a number that stopped as the version changed. */
export const keepVersionCurrent: Job = {
  name: "whatsapp.version",
  schedule: "* * * * *",
  async run(ctx) {
    const version = await versionToAnnounce(ctx);
    const waiting = await ctx.db.$count(
      numbers,
      and(OUTDATED, eq(numbers.refusedVersion, version)),
    );
    await lookUpVersion(ctx, waiting > 0 ? { refused: version } : "routine");
    await reviveOutdatedNumbers(ctx);
  },
};
