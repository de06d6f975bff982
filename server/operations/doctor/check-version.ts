import {
  BUILT_IN_VERSION,
  newestKnown,
  revisionOf,
  versionLookUps,
  versionUrl,
} from "#server/messaging/channels/baileys/version/version";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { DAY, HOUR } from "#shared/basics/dates";
import type { Finding } from "./finding.ts";

/** Look-ups are daily, so by then several have failed. */
const OLD_MS = 3 * DAY;

/** Reads the protocol version that the workers have stored. It looks nothing up itself. */
export async function checkVersion(ctx: Context): Promise<Finding[]> {
  const say = (level: Finding["level"], text: string): Finding[] => [
    { level, topic: "numbers", text: `WhatsApp's protocol version is ${text}` },
  ];
  const lookUps = await readSetting(ctx, versionLookUps);
  const newest = newestKnown(lookUps);

  const fixed = ctx.config.WHATSAPP_VERSION;
  if (fixed) {
    const behind = revisionOf(fixed) < revisionOf(newest) ? ` It is older than ${newest}.` : "";
    return say("warn", `${fixed}, fixed by WHATSAPP_VERSION, so it is never renewed.${behind}`);
  }

  const { found, failure } = lookUps;
  const url = versionUrl(ctx.config);
  const failed = failure ? ` The last look-up failed: ${failure}.` : "";
  const trouble = url ? failed : " Look-ups are off until WHATSAPP_VERSION_URL is set.";
  if (found?.version !== newest) {
    const why = found ? "The last one looked up is older." : "It has never been looked up.";
    return say("warn", `${BUILT_IN_VERSION}, Baileys' own. ${why}${trouble}`);
  }
  const age = ctx.clock.now().getTime() - found.at.getTime();
  const source = url ? ` at ${new URL(url).host}` : "";
  return say(age < OLD_MS ? "ok" : "warn", `${newest}, looked up${source} ${ago(age)}.${trouble}`);
}

function ago(milliseconds: number): string {
  const format = new Intl.RelativeTimeFormat("en");
  if (milliseconds < HOUR) return "within the last hour";
  return milliseconds < DAY
    ? format.format(-Math.floor(milliseconds / HOUR), "hour")
    : format.format(-Math.floor(milliseconds / DAY), "day");
}
