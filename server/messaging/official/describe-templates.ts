import type { CloudAccount } from "#server/messaging/channels/cloud/account";
import { type Approvals, isUsable, templateId } from "#server/messaging/channels/cloud/approvals";
import {
  currentEditions,
  type Edition,
  editionsOf,
  releasedEdition,
} from "#server/messaging/channels/cloud/editions";
import { isManaged } from "#server/messaging/channels/cloud/management";
import { numberValues } from "#shared/messaging/cloud-templates";
import type { CloudTemplateView } from "#shared/routes/official";
import { explainCode } from "./explain-failure.ts";
import type { SetUpProgress } from "./set-up-progress.ts";

/** Each template in each language. With no ids, it is the one that the operator submitted by hand. */
export function describeTemplates(
  account: CloudAccount,
  approvals: Approvals,
  { refusals }: SetUpProgress,
  now: Date,
): CloudTemplateView[] {
  const managed = isManaged(account);

  function statusOf(edition: Edition): Pick<CloudTemplateView, "status" | "reason"> {
    const id = templateId(edition);
    const [state, hold] = [approvals.templates[id], approvals.holds[id]];
    if (hold && hold.until > now.getTime() && (!state || state.status === "APPROVED")) {
      return { status: "HELD", reason: explainCode(hold.code) };
    }
    if (state) return { status: state.status, reason: state.reason ?? null };
    if (managed && refusals[id]) return { status: "REFUSED", reason: refusals[id] };
    return { status: approvals.listed ? "NOT_SUBMITTED" : "UNKNOWN", reason: null };
  }

  return currentEditions(account).map((current) => {
    const { key, language } = current;
    const edition = managed ? current : releasedEdition(account, key, language);
    const state = approvals.templates[templateId(edition)];
    const inUse = editionsOf(account, key, language).find((one) => isUsable(approvals, one, now));
    return {
      template: key,
      language,
      name: edition.name,
      text: [numberValues(edition.body), edition.footer].filter(Boolean).join("\n\n"),
      ...statusOf(edition),
      category: state?.category ?? null,
      quality: state?.quality ?? null,
      sentAs: inUse?.name ?? null,
    };
  });
}
