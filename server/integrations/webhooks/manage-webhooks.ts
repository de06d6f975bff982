import { and, desc, eq } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict, found, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { randomToken } from "#server/platform/secrets";
import type { List, Paging } from "#shared/routes/fields";
import { type Webhook, webhookDeliveries, webhooks } from "#shared/schema/integrations";
import { faultOfTarget } from "./targets.ts";

const MAX_WEBHOOKS = 5;
const FAULTS = {
  private_address: "هذا عنوان داخلي. استعمل عنوانًا عامًّا على الإنترنت.",
  not_https: "يجب أن يبدأ الرابط بـ https، لأنه يحمل بيانات مدعويك.",
};

export function listWebhooks(ctx: Context, hostId: string): Promise<Webhook[]> {
  return ctx.db
    .select()
    .from(webhooks)
    .where(eq(webhooks.hostId, hostId))
    .orderBy(webhooks.createdAt);
}

/** The secret is given in the clear only here. */
export function createWebhook(
  ctx: Context,
  host: Actor,
  details: Pick<Webhook, "url" | "types">,
): Promise<Webhook> {
  const url = new URL(details.url);
  const fault = faultOfTarget(url, ctx.config.WEBHOOK_ALLOWED_HOSTS);
  if (fault) throw invalidField("url", fault, FAULTS[fault]);
  return inTransaction(ctx, async (tx) => {
    if ((await listWebhooks(tx, host.id)).length >= MAX_WEBHOOKS) {
      throw conflict("too_many_webhooks", `للحساب ${MAX_WEBHOOKS} روابط على الأكثر.`);
    }
    const secret = randomToken(24);
    const values = {
      hostId: host.id,
      url: url.href,
      types: details.types,
      secret: tx.secrets.seal("webhook", secret),
      createdAt: tx.clock.now(),
    };
    const webhook = only(await tx.db.insert(webhooks).values(values).returning());
    await recordAudit(tx, {
      action: "webhook.created",
      actor: host,
      subjectId: host.id,
      detail: { target: url.host },
    });
    return { ...webhook, secret };
  });
}

function own(hostId: string, webhookId: string): ReturnType<typeof and> {
  return and(eq(webhooks.id, webhookId), eq(webhooks.hostId, hostId));
}

export function deleteWebhook(ctx: Context, host: Actor, webhookId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { url } = found(await tx.db.delete(webhooks).where(own(host.id, webhookId)).returning());
    await recordAudit(tx, {
      action: "webhook.deleted",
      actor: host,
      subjectId: host.id,
      detail: { target: new URL(url).host },
    });
  });
}

export async function listDeliveries(
  ctx: Context,
  hostId: string,
  webhookId: string,
  { limit, offset }: Paging,
): Promise<List<typeof webhookDeliveries.$inferSelect>> {
  found(await ctx.db.select().from(webhooks).where(own(hostId, webhookId)));
  const which = eq(webhookDeliveries.webhookId, webhookId);
  const items = await ctx.db
    .select()
    .from(webhookDeliveries)
    .where(which)
    .orderBy(desc(webhookDeliveries.createdAt), webhookDeliveries.id)
    .limit(limit)
    .offset(offset);
  return { items, total: await ctx.db.$count(webhookDeliveries, which) };
}
