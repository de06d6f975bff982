import { z } from "zod";
import { policy } from "../accounts/privacy.ts";
import { dateInput, done, id, instant, line, listOf, paging, paragraph } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

export const listBans = defineRoute({
  method: "GET",
  path: "/api/admin/bans",
  summary: "The addresses that may not sign in at present",
  ...adminOnly,
  input: z.object(paging),
  example: {},
  output: listOf(z.object({ address: z.string(), createdAt: instant, expiresAt: instant })),
});

export const liftBan = defineRoute({
  method: "DELETE",
  path: "/api/admin/bans",
  summary: "Lift a ban and forget the address's failures",
  ...adminOnly,
  input: z.object({ address: line(64).min(1) }),
  example: { address: "203.0.113.7" },
  output: done,
});

const auditEntry = z.object({
  id: z.number(),
  action: z.string(),
  actorId: id.nullable(),
  /** Names are null once the account has been erased. */
  actorName: z.string().nullable(),
  subjectId: id.nullable(),
  subjectName: z.string().nullable(),
  address: z.string().nullable(),
  detail: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])),
  createdAt: instant,
});
export type AuditEntryView = z.output<typeof auditEntry>;

export const listAudit = defineRoute({
  method: "GET",
  path: "/api/admin/audit",
  summary: "The audit log, newest first; `q` is a name, a phone, an account's id or an address",
  ...adminOnly,
  input: z.object({
    ...paging,
    q: line(80).optional(),
    action: line(80).optional(),
    from: dateInput.optional(),
    to: dateInput.optional(),
  }),
  example: {},
  output: listOf(auditEntry),
});
export type AuditFilter = z.output<typeof listAudit.input>;

export const listAuditActions = defineRoute({
  method: "GET",
  path: "/api/admin/audit/actions",
  summary: "The actions that occur in the audit log",
  ...adminOnly,
  output: listOf(z.string()),
});

export const publishPolicy = defineRoute({
  method: "POST",
  path: "/api/admin/privacy-policy",
  summary: "Publish a new privacy policy, which every host and hall must then accept",
  ...adminOnly,
  maxJsonBytes: 128 * 1024,
  input: z.object({ text: paragraph(30_000).min(20) }),
  example: { text: "# ما الذي نحفظه\nنحفظ اسمك ورقم جوالك وقائمة مدعويك." },
  output: policy,
});
