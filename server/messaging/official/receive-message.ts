import { and, eq } from "drizzle-orm";
import { BUTTON_PAYLOAD } from "#server/messaging/channels/cloud/compose";
import { openWindow } from "#server/messaging/channels/cloud/contacts";
import {
  phoneOfUser,
  recordRecipient,
  wireIdOf,
} from "#server/messaging/channels/cloud/message-ids";
import type { CloudMessage } from "#server/messaging/channels/cloud/webhook";
import type { IncomingMessage } from "#server/messaging/manager/channel";
import { cleanMessage } from "#server/messaging/manager/clean-event";
import { publishEvent } from "#server/messaging/manager/publish-event";
import type { HeardOn } from "#server/messaging/manager/signals";
import type { Context } from "#server/platform/context";
import { outbox } from "#shared/schema/outbox";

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
  const userId = received.from_user_id;
  if (userId && quoted) await recordRecipient(ctx, quoted, userId);
  const given: IncomingMessage = {
    id: received.id,
    phone: received.from ?? ((userId && (await phoneOfUser(ctx, userId))) || null),
    name: received.name,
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
