import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import type { CloudAccount } from "./account.ts";
import { type Approvals, categoryOf, isUsable } from "./approvals.ts";
import { type Edition, editionsOf, releasedEdition } from "./editions.ts";
import { type Content, templateKeyFor } from "./templates.ts";

export type Choice =
  | { edition: Edition; obstacle?: undefined }
  | { edition?: undefined; obstacle: "no_template" | "template_held" | "country_blocked" };

/** The newest edition that Meta would deliver to this phone now, or what stands in the way. */
export function chooseEdition(
  account: CloudAccount,
  approvals: Approvals,
  content: Content & { phone?: string },
  now: Date,
): Choice {
  const candidates = candidatesFor(account, approvals, content);
  if (candidates.length === 0) return { obstacle: "no_template" };
  const usable = candidates.filter((edition) => isUsable(approvals, edition, now));
  if (usable.length === 0) return { obstacle: "template_held" };
  const edition = takesNoMarketing(content.phone)
    ? usable.find((one) => categoryOf(approvals, one) !== "MARKETING")
    : usable[0];
  return edition ? { edition } : { obstacle: "country_blocked" };
}

/** Meta delivers no marketing template to the United States. Canada shares +1, and is not affected. */
export function takesNoMarketing(phone?: string | null): boolean {
  return Boolean(phone?.startsWith("+1") && parsePhoneNumberFromString(phone)?.country === "US");
}

function candidatesFor(account: CloudAccount, approvals: Approvals, content: Content): Edition[] {
  const key = templateKeyFor(content);
  if (!key) return [];
  const editions = editionsOf(account, key, content.language);
  if (content.kind !== "welcome" || key !== "code") return editions;
  // The released welcome carries the code itself, and is all that some accounts have on file.
  const released = releasedEdition(account, "welcome", content.language);
  return approvals.listed ? [...editions, released] : [released, ...editions];
}
