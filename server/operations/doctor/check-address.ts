import type { Config } from "#server/platform/config";
import { messageOf } from "#server/platform/errors";
import { isPrivateUrl } from "#server/platform/public-address";
import { SECOND } from "#shared/basics/dates";
import type { Finding } from "./finding.ts";

/** Every invitation carries `PUBLIC_URL`, and a link that was sent cannot be corrected. */
export async function checkAddress({ PUBLIC_URL }: Config): Promise<Finding[]> {
  const finding = (level: Finding["level"], text: string): Finding => ({
    level,
    topic: "address",
    text,
  });
  const findings: Finding[] = [];
  if (isPrivateUrl(PUBLIC_URL)) {
    const text = `Guests cannot open ${PUBLIC_URL}. Set PUBLIC_URL before sending.`;
    findings.push({ ...finding("warn", text), missing: true });
  } else if (!PUBLIC_URL.startsWith("https:")) {
    findings.push(finding("warn", "PUBLIC_URL is not HTTPS, so the door's camera will not open."));
  }
  try {
    const response = await fetch(`${PUBLIC_URL}/ready`, {
      redirect: "manual",
      signal: AbortSignal.timeout(10 * SECOND),
    });
    const body = (await response.json().catch(() => null)) as { ok?: unknown } | null;
    findings.push(
      body?.ok === true
        ? finding("ok", `${PUBLIC_URL} answers and is ready.`)
        : finding(
            "fail",
            `${PUBLIC_URL}/ready answers ${response.status}, not as a ready Invatna does.`,
          ),
    );
  } catch (error) {
    findings.push(finding("fail", `${PUBLIC_URL} does not answer: ${messageOf(error)}.`));
  }
  return findings;
}
