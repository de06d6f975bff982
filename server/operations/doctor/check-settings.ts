import { statSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "#server/platform/config";
import { KEY_FILES } from "#server/platform/secrets";
import type { Finding } from "./finding.ts";

/** Settings that are valid one by one and still likely to be a mistake. */
export function checkSettings(config: Config): Finding[] {
  const warnings: string[] = [];
  if (config.ROLE !== "all" && !config.DATABASE_URL) {
    warnings.push(`ROLE is ${config.ROLE} without DATABASE_URL, so only this machine can join in.`);
  }
  if (config.PUBLIC_URL.startsWith("https:") && config.TRUST_PROXY === false) {
    warnings.push("PUBLIC_URL is HTTPS but TRUST_PROXY is unset: all visitors share one address.");
  }
  for (const name of [
    "WHATSAPP_WS_URL",
    "WHATSAPP_CLOUD_URL",
    "UNIFONIC_URL",
    "TAQNYAT_URL",
    "MYFATOORAH_URL",
  ] as const) {
    if (config[name]) warnings.push(`${name} is set, so the default service is not the one used.`);
  }
  for (const file of Object.values(KEY_FILES)) {
    const status = statSync(join(config.DATA_DIR, file), { throwIfNoEntry: false });
    if (status && status.mode & 0o077)
      warnings.push(`Others can read ${file}. Set its mode to 600.`);
  }
  return [
    { level: "ok", topic: "settings", text: "Every setting is valid." },
    ...warnings.map((text): Finding => ({ level: "warn", topic: "settings", text })),
  ];
}
