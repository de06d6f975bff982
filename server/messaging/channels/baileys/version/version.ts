import { z } from "zod";
import type { Config } from "#server/platform/config";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting } from "#server/platform/settings";

/** The version that Baileys ships with. It is repeated here so that nobody loads Baileys to ask. */
export const BUILT_IN_VERSION = "2.3000.1043857760";

const lookUps = z.object({
  /** The last good answer. */
  found: z.object({ version: z.string(), at: z.coerce.date() }).optional(),
  triedAt: z.coerce.date().optional(),
  /** Why the last try gave nothing. */
  failure: z.string().optional(),
  /** The version whose refusal last prompted a look-up. */
  refused: z.string().optional(),
});
export type LookUps = z.output<typeof lookUps>;

export const versionLookUps: Setting<LookUps> = {
  key: "whatsapp-version",
  schema: lookUps,
  initial: {},
};

export function revisionOf(version: string): number {
  return Number(version.split(".")[2]);
}

/** The last version found, unless Baileys has since been upgraded past it. */
export function newestKnown({ found }: LookUps): string {
  const usable = found && revisionOf(found.version) >= revisionOf(BUILT_IN_VERSION);
  return usable ? found.version : BUILT_IN_VERSION;
}

/** Where the version is looked up. Nowhere when it is fixed, or when WhatsApp is a stand-in. */
export function versionUrl(config: Config): string | undefined {
  if (config.simulated || config.WHATSAPP_VERSION) return undefined;
  if (config.WHATSAPP_VERSION_URL) return config.WHATSAPP_VERSION_URL;
  return config.WHATSAPP_WS_URL ? undefined : "https://web.whatsapp.com/sw.js";
}

/** The protocol version to announce. It reads what is stored and never waits for a look-up. */
export async function versionToAnnounce(ctx: Context): Promise<string> {
  return ctx.config.WHATSAPP_VERSION ?? newestKnown(await readSetting(ctx, versionLookUps));
}
