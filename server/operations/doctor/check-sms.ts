import { describeGateway } from "#server/messaging/sms/describe-gateway";
import type { Context } from "#server/platform/context";
import type { SmsProblem } from "#shared/messaging/sms/problems";
import type { Finding } from "./finding.ts";

const CAUSES: Record<SmsProblem, string> = {
  credential: "refuses the credential",
  sender: "refuses the sender name",
  balance: "has no balance left",
};

/** Reads what is stored, and never calls the gateway. SMS is optional, so none is no finding. */
export async function checkSms(ctx: Context): Promise<Finding[]> {
  const gateway = await describeGateway(ctx);
  if (!gateway) return [];
  const { provider, sender, countries, problem, hasReports } = gateway;
  const say = (level: Finding["level"], text: string): Finding => ({
    level,
    topic: "numbers",
    text,
  });
  const findings = [
    problem
      ? say("fail", `SMS is paused: ${provider} ${CAUSES[problem]}. Mend it at /admin/sms.`)
      : say("ok", `SMS is set up with ${provider}, as ${sender}, for ${countries.join(", ")}.`),
  ];
  if (hasReports && !ctx.config.PUBLIC_URL.startsWith("https:")) {
    findings.push(say("warn", "PUBLIC_URL is not HTTPS, so no SMS delivery report will come."));
  }
  return findings;
}
