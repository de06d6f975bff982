import { z } from "zod";
import {
  accountName,
  accountSearch,
  issuedCode,
  managedHost,
  messageCount,
  typedPhone,
} from "../accounts/fields.ts";
import { done, line, listOf } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

export const listHosts = defineRoute({
  method: "GET",
  path: "/api/admin/hosts",
  summary: "Search hosts by name or phone, newest first",
  ...adminOnly,
  input: accountSearch,
  example: {},
  output: listOf(managedHost),
});

export const lookUpHosts = defineRoute({
  method: "GET",
  path: "/api/admin/host-lookup",
  summary: "Find up to ten hosts by name or phone, in order to reissue a code",
  roles: ["admin", "coadmin"],
  cookieOnly: true,
  input: z.object({ q: line(80).min(3) }),
  example: { q: "فهد" },
  output: listOf(managedHost.pick({ id: true, name: true, phone: true })),
});

export const createHost = defineRoute({
  method: "POST",
  path: "/api/admin/hosts",
  summary: "Create a host with a quota, and get their access code once",
  ...adminOnly,
  input: z.object({
    name: accountName,
    phone: typedPhone,
    messageQuota: messageCount.default(0),
    unlimited: z.boolean().default(false),
    phoneVerified: z.boolean().default(false),
  }),
  example: { name: "أبو سعد", phone: "0541234567", messageQuota: 300 },
  output: issuedCode,
});
export type NewHost = z.output<typeof createHost.input>;

export const updateHost = defineRoute({
  method: "PATCH",
  path: "/api/admin/hosts/:hostId",
  summary: "Change a host's details; a new phone must be proved again",
  ...adminOnly,
  input: z.object({ name: accountName, phone: typedPhone, qrAllowed: z.boolean() }).partial(),
  example: { name: "أبو سعد" },
  output: done,
});
