import { type CloudAccount, writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { applyReport, editApprovals, templateId } from "#server/messaging/channels/cloud/approvals";
import { allEditions } from "#server/messaging/channels/cloud/editions";
import { isPassing } from "#server/messaging/channels/cloud/error-codes";
import type { GraphFailure } from "#server/messaging/channels/cloud/graph-answer";
import {
  isManaged,
  type ListedTemplate,
  type Management,
  openManagement,
} from "#server/messaging/channels/cloud/management";
import { officialOfferChanged } from "#server/messaging/manager/signals";
import { type Context, inTransaction } from "#server/platform/context";
import { enqueue, HOURLY, type Job } from "#server/platform/jobs";
import { emit } from "#server/platform/signals";
import { explainSetUpFailure } from "./explain-failure.ts";
import { findCloudNumber, lockCloudNumber } from "./find-cloud-number.ts";
import { updateProgress } from "./set-up-progress.ts";
import { submitTemplates } from "./submit-templates.ts";
import { reportTime, tidyReason } from "./template-reports.ts";

/**
 * Brings Meta's side in line with what the number needs. Each run starts from what Meta has, so a
 * run that failed half way is finished by the next. Being scheduled, it never runs twice at once.
 */
export const setUpNumber: Job<object> = {
  name: "cloud.set-up",
  schedule: HOURLY,
  retries: 4,
  async run(ctx) {
    const account = (await findCloudNumber(ctx))?.account;
    if (!account || !isManaged(account)) return;
    const ending = await runSteps(ctx, account, openManagement(ctx.config, account));
    const failure = typeof ending === "string" ? undefined : ending;
    await updateProgress(ctx, () => ({
      state: typeof ending === "string" ? ending : "failed",
      problem: failure ? explainSetUpFailure(failure) : null,
      checkedAt: ctx.clock.now().getTime(),
    }));
    // Throwing has the job tried again soon. A wrong token waits for the admin or the next hour.
    if (failure && (failure.kind !== "refused" || isPassing(failure.code))) {
      const cause = failure.kind === "refused" ? `error ${failure.code}` : failure.detail;
      throw new Error(`Meta interrupted the official number's set-up: ${cause}`);
    }
  },
};

/** Runs the set-up within seconds, and offers Meta again the templates that it would not take. */
export function requestSetUp(ctx: Context): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await updateProgress(tx, () => ({ state: "running", problem: null, refusals: {} }));
    await enqueue(tx, setUpNumber, {});
  });
}

async function runSteps(
  ctx: Context,
  account: CloudAccount,
  meta: Management,
): Promise<"done" | "waiting" | GraphFailure> {
  const subscribed = await meta.subscribe();
  if (subscribed.kind !== "done") return subscribed;

  const tier = await meta.dailyLimit();
  if (tier.kind !== "done") return tier;
  if (tier.value.limit) await storeDailyCap(ctx, account.numberId, tier.value.limit);

  const askedAt = reportTime(ctx.clock.now());
  const list = await meta.listTemplates();
  if (list.kind !== "done") return list;
  await storeList(ctx, account, list.value, askedAt);

  return submitTemplates(ctx, account, meta);
}

function storeDailyCap(ctx: Context, numberId: string, dailyCap: number): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockCloudNumber(tx);
    // Read again, or a token that the admin has saved meanwhile would be lost.
    const account = (await findCloudNumber(tx))?.account;
    if (account?.numberId !== numberId || account.dailyCap === dailyCap) return;
    await writeCloudAccount(tx, { ...account, dailyCap });
    await emit(tx, officialOfferChanged, { numberId, widened: dailyCap > account.dailyCap });
  });
}

/** What a webhook has reported since `askedAt` is newer than the list, and stays. */
function storeList(
  ctx: Context,
  account: CloudAccount,
  list: ListedTemplate[],
  askedAt: number,
): Promise<void> {
  const atMeta = new Map(list.map((template) => [templateId(template), template]));
  return editApprovals(ctx, account.numberId, (approvals) => {
    approvals.listed = true;
    for (const id of allEditions(account).map(templateId)) {
      const [found, known] = [atMeta.get(id), approvals.templates[id]];
      if (!found) {
        if (known && known.at <= askedAt) delete approvals.templates[id];
        continue;
      }
      // Only a webhook says why a template was paused.
      const knownReason = known?.status === found.status ? known.reason : undefined;
      applyReport(approvals, id, {
        status: found.status,
        category: found.category,
        quality: found.quality_score?.score,
        reason: knownReason ?? tidyReason(found.rejected_reason),
        at: askedAt,
      });
    }
  });
}
