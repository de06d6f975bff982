import { z } from "zod";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { SET_UP_STATES } from "#shared/routes/official";
import { lockCloudNumber } from "./find-cloud-number.ts";

const schema = z.object({
  state: z.enum(SET_UP_STATES),
  /** Why the last run stopped, in words for the admin. */
  problem: z.string().nullable(),
  /** When the last run ended. */
  checkedAt: z.number().nullable(),
  /** When each recent template was submitted, for Meta's hourly limit. */
  submittedAt: z.array(z.number()),
  /** Why Meta would not take a template for review, by `templateId`. */
  refusals: z.record(z.string(), z.string()),
});
export type SetUpProgress = z.infer<typeof schema>;

const setting: Setting<SetUpProgress> = {
  key: "cloud-set-up",
  schema,
  initial: { state: "running", problem: null, checkedAt: null, submittedAt: [], refusals: {} },
};

export function readProgress(ctx: Context): Promise<SetUpProgress> {
  return readSetting(ctx, setting);
}

export function updateProgress(
  ctx: Context,
  change: (progress: SetUpProgress) => Partial<SetUpProgress>,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockCloudNumber(tx);
    const progress = await readProgress(tx);
    await writeSetting(tx, setting, { ...progress, ...change(progress) });
    announce(tx, null, "numbers");
  });
}
