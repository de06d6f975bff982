import type { Config } from "#server/platform/config";
import { requestFor } from "#shared/routes/route";
import { hearSmsReport } from "#shared/routes/sms";

/** Reports are not signed, so the address is the secret. No answer or log may show it. */
export function reportUrl({ PUBLIC_URL }: Config, token: string): string {
  return PUBLIC_URL + requestFor(hearSmsReport, { token }).url;
}
