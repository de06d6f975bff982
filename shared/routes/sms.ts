import { z } from "zod";
import { PAUSE_REASONS } from "../messaging/numbers.ts";
import { SMS_PROBLEM_CODES } from "../messaging/sms/problems.ts";
import { SMS_COUNTRY_CODES, SMS_PROVIDERS } from "../messaging/sms/rules.ts";
import { done, id, instant, line } from "./fields.ts";
import { adminOnly, defineRoute } from "./route.ts";

const provider = z.enum(SMS_PROVIDERS);
const countries = z.array(z.enum(SMS_COUNTRY_CODES));

const smsSettings = z.object({
  provider,
  /** An empty value keeps the stored one. */
  credential: z
    .string()
    .trim()
    .max(1000)
    .regex(/^[!-~]*$/, "انسخه كما هو من لوحة المزوّد، بلا مسافات.")
    .default(""),
  sender: z
    .string()
    .trim()
    .regex(/^[ -~]{1,11}$/, "اسم المرسل من حروف إنجليزية وأرقام، ولا يزيد على 11 حرفًا."),
  countries: countries.min(1, "اختر دولة واحدة على الأقل.").default(["SA"]),
});
export type SmsSettings = z.output<typeof smsSettings>;

const gateway = z.object({
  /** Its id as a system number, by which it is resumed and removed. */
  id,
  provider,
  sender: z.string(),
  countries,
  anyHour: z.boolean(),
  /** The demo's own, which calls no provider. */
  simulated: z.boolean(),
  pauseReason: z.enum(PAUSE_REASONS).nullable(),
  /** The gateway's refusal that paused it. */
  problem: z.enum(SMS_PROBLEM_CODES).nullable(),
  hasReports: z.boolean(),
  /** When a delivery report last came, to the minute. */
  reportedAt: instant.nullable(),
});
export type SmsGatewayView = z.output<typeof gateway>;

export const getSms = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/sms",
  summary: "Show the SMS gateway, without its secrets",
  output: z.object({ gateway: gateway.nullable() }),
  live: ["numbers"],
});

export const saveSms = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/sms",
  summary: "Store the SMS gateway's credential, sender name and countries",
  input: smsSettings,
  example: { provider: "unifonic", credential: "axN0c", sender: "Invatna", countries: ["SA"] },
  output: done,
});

export const testSms = defineRoute({
  ...adminOnly,
  method: "POST",
  path: "/api/admin/sms/test",
  summary: "Send a test SMS to a phone",
  input: z.object({ phone: line(32).min(1) }),
  example: { phone: "0551234567" },
  output: done,
});

export const hearSmsReport = defineRoute({
  roles: "public",
  method: "POST",
  path: "/api/webhook/sms",
  summary: "Take a delivery report from the SMS gateway",
  input: z.object({ token: z.string().max(200).default("") }),
  example: { token: "secret" },
  bytes: { max: 64 * 1024 },
  rateLimit: "none",
  output: done,
});
