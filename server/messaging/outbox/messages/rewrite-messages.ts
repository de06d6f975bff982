import { sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { outbox } from "#shared/schema/outbox";
import type { Draft } from "./queue-messages.ts";
import { storeAddressees } from "./share-messages.ts";

/** Writes fresh drafts over the messages with these ids, where they have not left yet. */
export async function rewriteMessages(
  ctx: Context,
  fresh: (Draft & { id: string })[],
): Promise<void> {
  if (fresh.length === 0) return;
  const { rows } = await ctx.db.execute<{ id: string }>(sql`
    update ${outbox}
    set phone = fresh.phone, language = fresh.language, text = fresh.text, fields = fresh.fields,
      held = coalesce(fresh.held, false), expires_at = fresh."expiresAt"
    from jsonb_to_recordset(${JSON.stringify(fresh)}::jsonb) as fresh (
      id uuid, phone text, language text, text text, fields jsonb, held boolean,
      "expiresAt" timestamptz
    )
    where ${outbox.id} = fresh.id and ${outbox.status} = 'queued'
    returning ${outbox.id}`);
  const rewritten = new Set(rows.map(({ id }) => id));
  await storeAddressees(
    ctx,
    fresh.filter(({ id }) => rewritten.has(id)),
  );
}
