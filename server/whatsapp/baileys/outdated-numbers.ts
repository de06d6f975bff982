import { and, eq, isNotNull, sql } from "drizzle-orm";
import { numbers } from "../../../shared/schema/numbers.ts";
import type { Context } from "../../platform/context.ts";
import type { Job } from "../../platform/jobs.ts";
import type { CloseReason } from "../channel.ts";
import { numberChanged } from "../number-changed.ts";
import { lookUpVersion } from "./look-up-version.ts";
import { versionToAnnounce } from "./version.ts";

const OUTDATED = and(eq(numbers.status, "stopped"), eq(numbers.stopReason, "outdated"));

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
      await ctx.db.update(numbers).set({ refusedVersion: refused }).where(eq(numbers.id, numberId));
      return refused === (await versionToAnnounce(ctx)) ? "outdated" : "restart";
    } catch (err) {
      ctx.log.warn({ err, numberId }, "a refused protocol version was not recorded");
      return "lost";
    }
  };
}

/** Dials each linked number that stopped as outdated, unless it would announce the same version. */
export async function reviveOutdatedNumbers(ctx: Context): Promise<void> {
  const version = await versionToAnnounce(ctx);
  const revived = await ctx.db
    .update(numbers)
    .set({ status: "connecting", stopReason: null })
    .where(
      and(
        OUTDATED,
        isNotNull(numbers.phone),
        sql`${numbers.refusedVersion} is distinct from ${version}`,
      ),
    )
    .returning({ hostId: numbers.hostId });
  for (const number of revived) numberChanged(ctx, number);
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
