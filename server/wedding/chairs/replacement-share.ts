import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";

/** The percentage of an event's invitations that declines may return. */
export const replacementShare: Setting<number> = {
  key: "chairs.replacement-share",
  schema: z.number(),
  initial: 0,
};

export function setReplacementShare(ctx: Context, actor: Actor, to: number): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const from = await readSetting(tx, replacementShare);
    await writeSetting(tx, replacementShare, to);
    await recordAudit(tx, { action: "replacement_share.changed", actor, detail: { from, to } });
  });
}
