import { isDeepStrictEqual } from "node:util";
import { sql } from "drizzle-orm";
import { z } from "zod";
import { officialOfferChanged } from "#server/messaging/manager/signals";
import { type Context, inTransaction } from "#server/platform/context";
import { announce } from "#server/platform/live";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { emit } from "#server/platform/signals";
import type { Edition } from "./editions.ts";

const templateState = z.object({
  /** Meta's words, in upper case: APPROVED, PAUSED; UTILITY, MARKETING; GREEN, RED. */
  status: z.string(),
  category: z.string().optional(),
  quality: z.string().optional(),
  reason: z.string().optional(),
  /** When this was true, in whole seconds as Meta counts, so that an older report cannot replace it. */
  at: z.number(),
});
export type TemplateState = z.infer<typeof templateState>;

const schema = z.object({
  numberId: z.string(),
  /** Meta has listed the account's templates, so one that is not in `templates` does not exist. */
  listed: z.boolean(),
  /** By `templateId`. */
  templates: z.record(z.string(), templateState),
  /** Templates for which Meta refused a message, by `templateId`, and when to try them again. */
  holds: z.record(z.string(), z.object({ code: z.number(), until: z.number() })),
  /** Until when Meta is taken to let the account start no chats. */
  limitedUntil: z.number(),
});

/** What Meta lets the official number send, as far as we have heard. */
export type Approvals = z.infer<typeof schema>;

const setting: Setting<Approvals | null> = {
  key: "cloud-approvals",
  schema: schema.nullable(),
  initial: null,
};

const APPROVALS_LOCK = 4_630_902;

export function templateId({ name, language }: { name: string; language: string }): string {
  return `${name}:${language}`;
}

export async function readApprovals(ctx: Context, numberId: string): Promise<Approvals> {
  const stored = await readSetting(ctx, setting);
  if (stored?.numberId === numberId) return stored;
  return { numberId, listed: false, templates: {}, holds: {}, limitedUntil: 0 };
}

export function isUsable(approvals: Approvals, edition: Edition, now: Date): boolean {
  const id = templateId(edition);
  if ((approvals.holds[id]?.until ?? 0) > now.getTime()) return false;
  return approvals.listed ? approvals.templates[id]?.status === "APPROVED" : edition.released;
}

/** Meta's own category where it is known, and otherwise the one that we asked for. */
export function categoryOf(approvals: Approvals, edition: Edition): string {
  return approvals.templates[templateId(edition)]?.category ?? edition.category.toUpperCase();
}

/** Stores a report about a template unless a newer one is stored. An approval ends its hold. */
export function applyReport(approvals: Approvals, id: string, report: TemplateState): void {
  const before = approvals.templates[id];
  if (before && before.at > report.at) return;
  approvals.templates[id] = report;
  if (report.status === "APPROVED" && before?.status !== "APPROVED") delete approvals.holds[id];
}

/** Applies `edit` to a copy, stores it, and tells the listeners if it matters to any message. */
export function editApprovals(
  ctx: Context,
  numberId: string,
  edit: (approvals: Approvals) => void,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(${APPROVALS_LOCK})`);
    const before = await readApprovals(tx, numberId);
    const after = structuredClone(before);
    edit(after);
    await writeSetting(tx, setting, after);
    announce(tx, null, "numbers");

    const [was, is] = [summarise(before), summarise(after)];
    if (isDeepStrictEqual(was, is)) return;
    const widened =
      is.approved.difference(was.approved).size > 0 ||
      Object.keys(was.holds).some((id) => !is.holds[id]) ||
      is.limitedUntil < was.limitedUntil;
    await emit(tx, officialOfferChanged, { numberId, widened });
  });
}

function summarise({ templates, ...rest }: Approvals) {
  const approved = Object.entries(templates)
    .filter(([, { status }]) => status === "APPROVED")
    .map(([id, { category }]) => `${id}:${category}`);
  return { ...rest, approved: new Set(approved) };
}
