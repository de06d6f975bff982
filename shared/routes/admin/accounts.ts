import { z } from "zod";
import { issuedCode, messageCount, newPassword } from "../accounts/fields.ts";
import { done, instant, listOf, paging } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

export const reissueCode = defineRoute({
  method: "POST",
  path: "/api/admin/accounts/:accountId/code",
  summary: "Replace an access code and end the account's sign-ins; a co-admin, only a host's",
  roles: ["admin", "coadmin"],
  cookieOnly: true,
  output: issuedCode,
});

export const resetPassword = defineRoute({
  method: "PUT",
  path: "/api/admin/accounts/:accountId/password",
  summary: "Give a hall, a co-admin or another admin a new password",
  ...adminOnly,
  input: z.object({ newPassword }),
  example: { newPassword: "a longer, newer one" },
  output: done,
});

export const markPhoneVerified = defineRoute({
  method: "POST",
  path: "/api/admin/accounts/:accountId/verify-phone",
  summary: "Vouch for a host's or hall's phone, so that it signs in with no WhatsApp code",
  ...adminOnly,
  output: done,
});

export const suspendAccount = defineRoute({
  method: "POST",
  path: "/api/admin/accounts/:accountId/suspend",
  summary: "Shut a host or a hall out until resumed",
  ...adminOnly,
  output: done,
});

export const resumeAccount = defineRoute({
  method: "POST",
  path: "/api/admin/accounts/:accountId/resume",
  summary: "Lift any suspension but one for non-payment",
  ...adminOnly,
  output: done,
});

export const adjustQuota = defineRoute({
  method: "POST",
  path: "/api/admin/accounts/:accountId/quota",
  summary: "Add to a host's quota or a hall's pool, set what remains of it, or make it unlimited",
  ...adminOnly,
  idempotent: true,
  input: z.object({ mode: z.enum(["add", "set", "unlimited"]), amount: messageCount.default(0) }),
  example: { mode: "add", amount: 100 },
  output: done,
});
export type QuotaAdjustment = z.output<typeof adjustQuota.input>;

const ledgerEntry = z.object({
  id: z.number(),
  kind: z.string(),
  /** How many ledger rows this line stands for: a campaign's invitations come as one. */
  count: z.number(),
  /** The change in what remains, or null where the quota was unlimited before or after. */
  change: z.number().nullable(),
  messagesRemaining: z.number(),
  createdAt: instant,
});
export type LedgerLine = z.input<typeof ledgerEntry>;

export const listLedger = defineRoute({
  method: "GET",
  path: "/api/admin/accounts/:accountId/ledger",
  summary: "Every change to an account's quota, newest first",
  ...adminOnly,
  input: z.object(paging),
  example: {},
  output: listOf(ledgerEntry),
});

export const removeAccount = defineRoute({
  method: "DELETE",
  path: "/api/admin/accounts/:accountId",
  summary: "Erase an account, unless it is the last admin or a hall with events to come",
  ...adminOnly,
  output: done,
});
