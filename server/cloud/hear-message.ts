import { and, eq } from "drizzle-orm";
import { outbox } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";
import type { IncomingMessage } from "../whatsapp/channel.ts";
import { BUTTON_PAYLOAD } from "../whatsapp/cloud/compose.ts";
import { openWindow } from "../whatsapp/cloud/contacts.ts";
import { wireIdOf } from "../whatsapp/cloud/message-ids.ts";
import type { CloudMessage } from "../whatsapp/cloud/webhook.ts";
import { passOn } from "../whatsapp/manager/pass-on.ts";
import type { HeardOn } from "../whatsapp/signals.ts";

export async function hearMessage(
  ctx: Context,
  number: HeardOn,
  heard: CloudMessage,
): Promise<void> {
  const reply = heard.interactive?.button_reply;
  const [, button, asked] = BUTTON_PAYLOAD.exec(heard.button?.payload ?? reply?.id ?? "") ?? [];
  const quoted = heard.context?.id;
  const caption = (heard.image ?? heard.video ?? heard.document)?.caption;
  const message: IncomingMessage = {
    id: heard.id,
    phone: heard.from,
    fromOwner: false,
    text: heard.text?.body ?? heard.button?.text ?? reply?.title ?? caption ?? "",
    quotedId: asked ?? (quoted ? await wireIdOf(ctx, quoted) : undefined),
    button: button as IncomingMessage["button"],
    at: heard.timestamp,
  };
  // The window opens first, because hearing the message may queue an answer.
  const phone = message.phone ?? (await recipientOf(ctx, number, message.quotedId));
  if (phone) await openWindow(ctx, phone, message.at);
  await passOn(ctx, number, { type: "message", message });
}

async function recipientOf(
  ctx: Context,
  number: HeardOn,
  wireId: string | undefined,
): Promise<string | undefined> {
  if (!wireId) return undefined;
  const [row] = await ctx.db
    .select({ phone: outbox.phone })
    .from(outbox)
    .where(and(eq(outbox.wireId, wireId), eq(outbox.numberId, number.id)));
  return row?.phone;
}
