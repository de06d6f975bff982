import { messageOf } from "#server/platform/errors";
import { SECOND } from "#shared/basics/dates";
import type { GatewayAnswer } from "./provider.ts";

const REQUEST_MS = 30 * SECOND;

/** Failures to connect at all. After any other, the request may have been carried out. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|UNABLE_TO_VERIFY/;

export const UNREADABLE: GatewayAnswer = { kind: "lost", detail: "an unreadable answer" };

/** Undefined for a text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Makes one request. `read` is left the answers whose meaning differs between gateways. */
export async function callGateway(
  url: string,
  init: RequestInit,
  read: (status: number, body: unknown) => GatewayAnswer,
): Promise<GatewayAnswer> {
  try {
    const signal = AbortSignal.timeout(REQUEST_MS);
    const response = await fetch(url, { ...init, redirect: "error", signal });
    const { status } = response;
    const body = parseJson(await response.text());
    if (status >= 500) return { kind: "lost", detail: `HTTP ${status}` };
    if (status === 429) return { kind: "unavailable", detail: "HTTP 429" };
    const answer = read(status, body);
    // These are certain whatever the body: a firewall in front of the gateway answers in HTML.
    const isDenied = (status === 401 || status === 403) && answer.kind !== "blocked";
    return isDenied ? { kind: "blocked", problem: "credential" } : answer;
  } catch (error) {
    const code = (error as { cause?: { code?: string } }).cause?.code ?? "";
    return { kind: NEVER_CONNECTED.test(code) ? "unavailable" : "lost", detail: messageOf(error) };
  }
}
