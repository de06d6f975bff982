import { z } from "zod";
import { HOSTS } from "../basics/domain.ts";
import { KEY_ACCESS, WEBHOOK_STATUSES, WEBHOOK_TYPES } from "../integrations/webhook-events.ts";
import { done, id, instant, line, listOf, paging } from "./fields.ts";
import { defineRoute, raw } from "./route.ts";

const KEY_HOLDERS = ["user", "hall"] as const;
const managesKeys = { roles: KEY_HOLDERS, cookieOnly: true } as const;
/**
 * An API key may not create a webhook, which would keep sending guest data after its revocation.
 */
const managesWebhooks = { roles: HOSTS, cookieOnly: true } as const;

const key = z.object({
  id,
  name: z.string(),
  access: z.enum(KEY_ACCESS),
  ending: z.string(),
  lastUsedAt: instant.nullable(),
  createdAt: instant,
});
export type KeyView = z.output<typeof key>;

export const listKeys = defineRoute({
  method: "GET",
  path: "/api/keys",
  summary: "List the account's API keys",
  ...managesKeys,
  output: listOf(key),
});

export const createKey = defineRoute({
  method: "POST",
  path: "/api/keys",
  summary: "Make an API key, which is shown only in this answer",
  ...managesKeys,
  input: z.object({ name: line(60).min(1), access: z.enum(KEY_ACCESS) }),
  example: { name: "منسّقة الحفل", access: "read" },
  output: key.extend({ key: z.string() }),
});

export const revokeKey = defineRoute({
  method: "DELETE",
  path: "/api/keys/:keyId",
  summary: "Revoke an API key",
  ...managesKeys,
  output: done,
});

const webhook = z.object({
  id,
  url: z.string(),
  types: z.array(z.enum(WEBHOOK_TYPES)),
  createdAt: instant,
});

export const listWebhooks = defineRoute({
  method: "GET",
  path: "/api/webhooks",
  summary: "List the host's outgoing webhooks",
  ...managesWebhooks,
  output: listOf(webhook),
});

export const createWebhook = defineRoute({
  method: "POST",
  path: "/api/webhooks",
  summary: "Add an outgoing webhook; its signing secret is shown only in this answer",
  ...managesWebhooks,
  input: z.object({
    url: z.url({ protocol: /^https?$/, error: "اكتب الرابط كاملًا" }).max(1000),
    types: z.array(z.enum(WEBHOOK_TYPES)).min(1).max(WEBHOOK_TYPES.length),
  }),
  example: { url: "https://planner.invalid/hooks", types: ["guest.arrived"] },
  output: webhook.extend({ secret: z.string() }),
});

export const deleteWebhook = defineRoute({
  method: "DELETE",
  path: "/api/webhooks/:webhookId",
  summary: "Delete an outgoing webhook, with what it has yet to deliver",
  ...managesWebhooks,
  output: done,
});

export const listWebhookDeliveries = defineRoute({
  method: "GET",
  path: "/api/webhooks/:webhookId/deliveries",
  summary: "A webhook's deliveries, newest first",
  ...managesWebhooks,
  input: z.object(paging),
  example: {},
  output: listOf(
    z.object({
      id,
      type: z.enum(WEBHOOK_TYPES),
      status: z.enum(WEBHOOK_STATUSES),
      attempts: z.number(),
      result: z.string().nullable(),
      createdAt: instant,
    }),
  ),
});

export const openApi = defineRoute({
  method: "GET",
  path: "/api/openapi.json",
  summary: "This API, as an OpenAPI 3.1 document",
  roles: "public",
  rateLimit: 60,
  output: raw("application/json"),
});

export const mcp = defineRoute({
  method: "POST",
  path: "/mcp",
  summary: "The Model Context Protocol over Streamable HTTP, without sessions",
  roles: KEY_HOLDERS,
  keyOnly: true,
  output: raw("application/json"),
});

export const mcpStream = defineRoute({
  method: "GET",
  path: "/mcp",
  summary: "Answers 405, which tells an MCP client that the server opens no stream of its own",
  roles: KEY_HOLDERS,
  keyOnly: true,
  output: raw("application/json"),
});
