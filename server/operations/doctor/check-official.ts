import { describeCloud } from "#server/messaging/official/describe-cloud";
import type { Context } from "#server/platform/context";
import type { Finding } from "./finding.ts";

/** Reads what was last heard from Meta. It never asks Meta itself. */
export async function checkOfficialNumber(ctx: Context): Promise<Finding[]> {
  const { number } = await describeCloud(ctx);
  if (!number) return [];
  const { setUp, heardAt, limited, templates, dailyCap } = number;
  const waiting = templates
    .filter(({ sentAs }) => !sentAs)
    .map(({ name, language, status }) => `${name} (${language}, ${status})`);
  const troubles = [
    !setUp && "has no account and app ids, so the state of its templates is unknown",
    setUp && setUp.state !== "done" && `has not finished setting itself up (${setUp.state})`,
    !heardAt && "has had no signed webhook, so receipts and replies may be lost",
    limited && "is limited by Meta (131064), so its invitations wait",
    waiting.length > 0 && `cannot send these templates: ${waiting.join(", ")}`,
  ].filter((trouble) => typeof trouble === "string");

  if (troubles.length === 0) {
    const text = `The official number can send every template, to ${dailyCap} people a day.`;
    return [{ level: "ok", topic: "numbers", text }];
  }
  return troubles.map((trouble) => ({
    level: "warn",
    topic: "numbers",
    text: `The official number ${trouble}. See /admin/cloud.`,
  }));
}
