import { z } from "zod";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import type { TemplateKey } from "#shared/messaging/cloud-templates";

const schema = z.object({
  /** Its row in `numbers`. */
  numberId: z.string(),
  phone: z.string(),
  /** Meta's id for the number. */
  phoneNumberId: z.string(),
  /** With both ids the number sets itself up. Without them its templates are submitted by hand. */
  businessAccountId: z.string().optional(),
  appId: z.string().optional(),
  token: z.string(),
  appSecret: z.string(),
  /** The name under which each template was approved by hand, where that is not the default. */
  templateNames: z.record(z.string(), z.string()),
  dailyCap: z.number(),
  /** The demo's own, whose messages go to the simulator. Meta must never be called for it. */
  simulated: z.boolean().optional(),
});

/** The platform's one official number. */
export type CloudAccount = z.infer<typeof schema>;

const setting: Setting<CloudAccount | null> = {
  key: "cloud-account",
  schema: schema.nullable(),
  initial: null,
  secret: true,
};

export function readCloudAccount(ctx: Context): Promise<CloudAccount | null> {
  return readSetting(ctx, setting);
}

export function writeCloudAccount(ctx: Context, account: CloudAccount | null): Promise<void> {
  return writeSetting(ctx, setting, account);
}

export function templateNameOf(account: CloudAccount, key: TemplateKey): string {
  return account.templateNames[key] ?? `invatna_${key}`;
}
