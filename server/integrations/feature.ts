import { AppError } from "#server/platform/errors";
import type { Feature } from "#server/platform/feature";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { wholeList } from "#shared/routes/fields";
import * as contract from "#shared/routes/integrations";
import { createKey, listKeys, revokeKey } from "./keys.ts";
import { describeApi } from "./open-api.ts";
import { deliverWebhook, sweepWebhookDeliveries } from "./webhooks/deliver.ts";
import { webhookListeners } from "./webhooks/listeners.ts";
import {
  createWebhook,
  deleteWebhook,
  listDeliveries,
  listWebhooks,
} from "./webhooks/manage-webhooks.ts";

/** `others` are the routes of every other feature, which OpenAPI describes and MCP calls. */
export function integrationsFeature(others: Binding[]): Feature {
  let description: object | undefined;
  const routes: Binding[] = [
    handle(contract.listKeys, async ({ ctx, actor }) => wholeList(await listKeys(ctx, actor.id))),
    handle(contract.createKey, ({ ctx, actor, input }) => createKey(ctx, actor, input)),
    handleAction(contract.revokeKey, ({ ctx, actor, params }) =>
      revokeKey(ctx, actor, params.keyId),
    ),

    handle(contract.listWebhooks, async ({ ctx, actor }) =>
      wholeList(await listWebhooks(ctx, actor.id)),
    ),
    handle(contract.createWebhook, ({ ctx, actor, input }) => createWebhook(ctx, actor, input)),
    handleAction(contract.deleteWebhook, ({ ctx, actor, params }) =>
      deleteWebhook(ctx, actor, params.webhookId),
    ),
    handle(contract.listWebhookDeliveries, ({ ctx, actor, params, input }) =>
      listDeliveries(ctx, actor.id, params.webhookId, input),
    ),

    handle(contract.openApi, async ({ ctx, response }) => {
      description ??= describeApi(
        [...others, ...routes].map(({ route }) => route),
        ctx.config,
      );
      response.json(description);
    }),
    // The SDK is large and most installations never use it.
    handle(contract.mcp, async (call) =>
      (await import("./mcp/serve-mcp.ts")).serveMcp(call, others),
    ),
    handle(contract.mcpStream, async ({ response }) => {
      response.set("Allow", "POST");
      throw new AppError(405, "post_only", "هذا العنوان يقبل طلبات POST فقط.");
    }),
  ];
  return { routes, listeners: webhookListeners, jobs: [deliverWebhook, sweepWebhookDeliveries] };
}
