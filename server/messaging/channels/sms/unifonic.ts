import { z } from "zod";
import type { Receipt } from "#server/messaging/manager/channel";
import { callGateway, parseJson, UNREADABLE } from "./call-gateway.ts";
import type { GatewayAnswer, Provider } from "./provider.ts";
import { reportUrl } from "./report-url.ts";

const UNIFONIC = "https://el.cloud.unifonic.com";

const CREDENTIAL_CODES = [1, 401, 402, 403];
const SENDER_CODE = 480;
const THROTTLED_CODE = 429;
/** A duplicate and an inner failure. Neither says that the guest got nothing. */
const UNCERTAIN_CODES = [409, 599];

/** SMPP's words for a message's state. Any other word changes nothing. */
const REPORTED = new Map<string, Receipt["status"]>([
  ["ACCEPTD", "sent"],
  ["ENROUTE", "sent"],
  ["DELIVRD", "delivered"],
  ["UNDELIV", "failed"],
  ["REJECTD", "failed"],
  ["EXPIRED", "failed"],
]);

const answer = z.object({
  success: z.union([z.boolean(), z.stringbool()]),
  message: z.string().catch(""),
  errorCode: z.string().catch(""),
  data: z.object({ Status: z.string() }).catch({ Status: "" }),
});

const report = z.object({
  eventName: z.literal("dlr"),
  body: z.object({ correlationId: z.string(), finalStatus: z.string() }),
});

export const unifonic: Provider = {
  urlSetting: "UNIFONIC_URL",
  send(config, { credential, sender, reportToken }, { id, phone, text }) {
    const body = new URLSearchParams({
      AppSid: credential,
      SenderID: sender,
      Recipient: phone.slice(1),
      Body: text,
      CorrelationID: id,
      statusCallback: reportUrl(config, reportToken),
    });
    const url = `${config.UNIFONIC_URL ?? UNIFONIC}/rest/SMS/messages`;
    const headers = { accept: "application/json" };
    return callGateway(url, { method: "POST", headers, body }, readAnswer);
  },
  readReport(bytes) {
    const heard = report.safeParse(parseJson(bytes.toString())).data?.body;
    const status = heard && REPORTED.get(heard.finalStatus.toUpperCase());
    return status ? { messageId: heard.correlationId, status } : null;
  },
};

function readAnswer(status: number, body: unknown): GatewayAnswer {
  const parsed = answer.safeParse(body);
  if (!parsed.success) return UNREADABLE;
  const { success, message, errorCode, data } = parsed.data;
  if (success) {
    const isRefused = /^(rejected|failed)$/i.test(data.Status);
    return isRefused ? { kind: "refused", detail: data.Status } : { kind: "accepted" };
  }
  // The cause comes as the HTTP status, or in the body as ER-480.
  const codes = [status, Number(errorCode.replace(/^ER-/, ""))];
  const isAnyOf = (...known: number[]): boolean => codes.some((code) => known.includes(code));
  const detail = errorCode || `HTTP ${status}`;
  if (isAnyOf(...UNCERTAIN_CODES)) return { kind: "lost", detail };
  // No code is documented for an empty balance.
  if (/balance|credit/i.test(message)) return { kind: "blocked", problem: "balance" };
  if (isAnyOf(SENDER_CODE)) return { kind: "blocked", problem: "sender" };
  if (isAnyOf(...CREDENTIAL_CODES)) return { kind: "blocked", problem: "credential" };
  return { kind: isAnyOf(THROTTLED_CODE) ? "unavailable" : "refused", detail };
}
