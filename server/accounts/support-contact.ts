import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import { type Setting, writeSetting } from "#server/platform/settings";

/** The operator's WhatsApp number, as E.164. It is shown to anybody. */
export const supportPhone: Setting<string | null> = {
  key: "support-phone",
  schema: z.string().nullable(),
  initial: null,
};

export function changeSupportPhone(ctx: Context, actor: Actor, typed: string): Promise<void> {
  const phone = typed ? requirePhone(typed) : null;
  return inTransaction(ctx, async (tx) => {
    await writeSetting(tx, supportPhone, phone);
    await recordAudit(tx, { action: "support_contact.changed", actor });
  });
}
