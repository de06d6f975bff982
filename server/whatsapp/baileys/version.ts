import type { Context } from "../../platform/context.ts";

/** The protocol version to announce. Undefined leaves it to Baileys. */
export async function versionToAnnounce(ctx: Context): Promise<string | undefined> {
  return ctx.config.WHATSAPP_VERSION;
}
