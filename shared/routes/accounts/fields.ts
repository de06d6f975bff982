import { z } from "zod";
import { EXPIRY_STAGES } from "../../business/subscription.ts";
import { id, instant, line, paging, whole } from "../fields.ts";

const MOST_MESSAGES = 1_000_000;

export const accountName = line(80).min(1);
export const typedPhone = line(40).min(1);
export const messageCount = whole(0, MOST_MESSAGES);
export const topUpCount = whole(1, MOST_MESSAGES);
export const typedPassword = z.string().min(1).max(256);
export const newPassword = z.string().min(8, "كلمة المرور قصيرة، وأقلها 8 أحرف").max(256);

/** A list that is searched by name or phone. */
export const accountSearch = z.object({ ...paging, q: line(80).default("") });
export type AccountSearch = z.output<typeof accountSearch>;

/** An account as those who manage it see it. */
const managedAccount = z.object({
  id,
  name: z.string(),
  phone: z.string().nullable(),
  phoneVerifiedAt: instant.nullable(),
  suspension: z.enum(["admin", "hall", "unpaid"]).nullable(),
  messageQuota: z.number(),
  messagesSent: z.number(),
  messagesRemaining: z.number(),
  createdAt: instant,
});
export type ManagedAccount = z.output<typeof managedAccount>;

export const managedHost = managedAccount.extend({
  qrAllowed: z.boolean(),
  comingEvents: z.number(),
  /** The venue of the hall whose client this is. */
  hallVenue: z.string().nullable(),
  /** Their phone is unverified, and its last code failed or may not have been sent. */
  codeUndelivered: z.boolean(),
});
export type ManagedHost = z.output<typeof managedHost>;

/** Its quota is the pool, and `messagesSent` is what it has handed to clients. */
export const hall = managedAccount.extend({
  venue: z.string(),
  promoLine: z.string(),
  subscriptionEndsAt: instant,
  daysLeft: z.number(),
  stage: z.enum(EXPIRY_STAGES),
  clients: z.number(),
});
export type HallView = z.output<typeof hall>;

/** The only response that shows an access code: it cannot be read again. */
export const issuedCode = z.object({
  id,
  name: z.string(),
  phone: z.string().nullable(),
  code: z.string(),
  /** The copy for WhatsApp: leaving now, waiting for a system number, or not sent at all. */
  delivery: z.enum(["queued", "waiting", "none"]),
});
export type IssuedCode = z.output<typeof issuedCode>;
