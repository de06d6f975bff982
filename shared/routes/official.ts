import { z } from "zod";
import { latinDigits } from "../basics/arabic.ts";
import { LANGUAGES } from "../basics/domain.ts";
import { TEMPLATE_KEYS } from "../messaging/cloud-templates.ts";
import { PAUSE_REASONS } from "../messaging/numbers.ts";
import { done, id, instant, line, whole } from "./fields.ts";
import { defineRoute, raw } from "./route.ts";

const admin = { roles: ["admin"], cookieOnly: true } as const;

/** An empty value keeps the stored secret. */
const secret = z
  .string()
  .trim()
  .max(1000)
  .regex(/^[!-~]*$/, "انسخه كما هو من Meta، بلا مسافات.")
  .default("");

/** An empty value keeps the stored id. */
const metaId = line(32)
  .overwrite(latinDigits)
  .regex(/^(\d{5,})?$/, "المعرّف أرقام فقط، انسخه من Meta.")
  .optional();

const credentials = z.object({
  phoneNumberId: line(32)
    .overwrite(latinDigits)
    .regex(/^\d{5,}$/, "المعرّف أرقام فقط، تجده في صفحة إعداد واتساب لدى Meta."),
  /** With these two the number sets itself up, and Meta's daily limit replaces `dailyCap`. */
  businessAccountId: metaId,
  appId: metaId,
  token: secret,
  appSecret: secret,
  dailyCap: whole(1, 10_000_000).default(250),
});
export type CloudCredentials = z.output<typeof credentials>;

const templateKey = z.enum(TEMPLATE_KEYS);

/** `waiting` has used the hour's submissions. It and `failed` go on at the next hourly run. */
export const SET_UP_STATES = ["running", "waiting", "failed", "done"] as const;

const templateView = z.object({
  template: templateKey,
  language: z.enum(LANGUAGES),
  name: z.string(),
  text: z.string(),
  /**
   * Meta's own, such as APPROVED, PENDING, REJECTED or PAUSED. Or ours: UNKNOWN, NOT_SUBMITTED,
   * REFUSED (not taken for review) and HELD (Meta has just refused a message for it).
   */
  status: z.string(),
  reason: z.string().nullable(),
  category: z.string().nullable(),
  quality: z.string().nullable(),
  /** The name under which its messages go, which may be an earlier wording's. Null while they wait. */
  sentAs: z.string().nullable(),
});
export type CloudTemplateView = z.output<typeof templateView>;

const cloudNumber = z.object({
  id,
  phone: z.string(),
  phoneNumberId: z.string(),
  businessAccountId: z.string().nullable(),
  appId: z.string().nullable(),
  forSystem: z.boolean(),
  openToHosts: z.boolean(),
  pauseReason: z.enum(PAUSE_REASONS).nullable(),
  dailyCap: z.number(),
  /** People messaged outside a customer service window in the last 24 hours. */
  reachedToday: z.number(),
  /** When a signed webhook last came, to the minute. */
  heardAt: instant.nullable(),
  /** Why Meta, having accepted a message, then refused it. It stays until the next test or save. */
  lateError: z.string().nullable(),
  templateNames: z.record(templateKey, z.string()),
  /** Meta has lately refused a message for a limit on the whole account. */
  limited: z.boolean(),
  /** Null without the account's ids. */
  setUp: z
    .object({
      state: z.enum(SET_UP_STATES),
      problem: z.string().nullable(),
      checkedAt: instant.nullable(),
    })
    .nullable(),
  templates: z.array(templateView),
});
export type CloudNumber = z.output<typeof cloudNumber>;

export const getCloud = defineRoute({
  ...admin,
  method: "GET",
  path: "/api/admin/cloud",
  summary: "Show the WhatsApp Cloud API number, without its secrets",
  output: z.object({
    webhookUrl: z.string(),
    verifyToken: z.string(),
    number: cloudNumber.nullable(),
  }),
  live: ["numbers"],
});

export const saveCloud = defineRoute({
  ...admin,
  method: "PUT",
  path: "/api/admin/cloud",
  summary: "Check the Cloud API number's credentials with Meta and store them",
  input: credentials,
  example: { phoneNumberId: "106540352242922", token: "EAAG", appSecret: "0f3c", dailyCap: 250 },
  output: done,
});

export const setUpCloud = defineRoute({
  ...admin,
  method: "POST",
  path: "/api/admin/cloud/set-up",
  summary:
    "Subscribe the app, read the daily limit and submit the missing templates, in the background",
  output: done,
});

export const nameCloudTemplate = defineRoute({
  ...admin,
  method: "PUT",
  path: "/api/admin/cloud/templates",
  summary: "Set the name under which Meta approved a template",
  input: z.object({
    template: templateKey,
    name: line(512).regex(/^[a-z0-9_]+$/, "الاسم حروف إنجليزية صغيرة وأرقام وشرطة سفلية فقط."),
  }),
  example: { template: "invitation", name: "invatna_invitation" },
  output: done,
});

const trial = z.object({
  phone: line(32).min(1),
  template: templateKey,
  language: z.enum(LANGUAGES).default("ar"),
});
export type CloudTrial = z.output<typeof trial>;

export const testCloud = defineRoute({
  ...admin,
  method: "POST",
  path: "/api/admin/cloud/test",
  summary: "Send a template with sample values to a phone",
  input: trial,
  example: { phone: "0551234567", template: "invitation" },
  output: done,
});

const webhook = { roles: "public", path: "/api/webhook/whatsapp" } as const;

export const verifyCloudWebhook = defineRoute({
  ...webhook,
  method: "GET",
  summary: "Answer Meta's check of the webhook's address",
  input: z.object({
    "hub.mode": z.string().optional(),
    "hub.verify_token": z.string().default(""),
    "hub.challenge": z.string().max(200).default(""),
  }),
  example: { "hub.mode": "subscribe", "hub.verify_token": "token", "hub.challenge": "1158201444" },
  output: raw("text/plain"),
});

export const hearCloudWebhook = defineRoute({
  ...webhook,
  method: "POST",
  summary: "Take signed statuses and replies from the WhatsApp Cloud API",
  bytes: { max: 4 * 1024 * 1024 },
  rateLimit: "none",
  output: done,
});
