import { and, eq } from "drizzle-orm";
import { outbox } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";
import type { IncomingMessage } from "../whatsapp/channel.ts";
import { cleanMessage } from "../whatsapp/clean-event.ts";
import { BUTTON_PAYLOAD } from "../whatsapp/cloud/compose.ts";
import { openWindow } from "../whatsapp/cloud/contacts.ts";
import { wireIdOf } from "../whatsapp/cloud/message-ids.ts";
import type { CloudMessage } from "../whatsapp/cloud/webhook.ts";
import { publishEvent } from "../whatsapp/manager/publish-event.ts";
import type { HeardOn } from "../whatsapp/signals.ts";

export async function receiveMessage(
  ctx: Context,
  number: HeardOn,
  received: CloudMessage,
): Promise<void> {
  const reply = received.interactive?.button_reply;
  const [, button, asked] = BUTTON_PAYLOAD.exec(received.button?.payload ?? reply?.id ?? "") ?? [];
  const quoted = received.reaction?.message_id ?? received.context?.id;
  const caption = (received.image ?? received.video ?? received.document)?.caption;
  const text = received.text?.body ?? received.button?.text ?? reply?.title ?? caption;
  const given: IncomingMessage = {
    id: received.id,
    phone: received.from,
    fromOwner: false,
    text: text ?? received.reaction?.emoji ?? "",
    reaction: received.type === "reaction" || undefined,
    quotedId: asked ?? (quoted ? await wireIdOf(ctx, quoted) : undefined),
    button: button as IncomingMessage["button"],
    at: received.timestamp,
  };
  const message = cleanMessage(given, ctx.clock.now());
  // The window opens first, because handling the message may queue an answer. A reaction gets none.
  const phone = message.phone ?? (await recipientOf(ctx, number, message.quotedId));
  if (phone && !message.reaction) await openWindow(ctx, phone, message.at);
  await publishEvent(ctx, number, { type: "message", message });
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
