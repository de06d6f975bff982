import type { Message } from "../../shared/schema/outbox.ts";
import type { Context } from "../platform/context.ts";
import type { OutgoingMedia } from "../whatsapp/channel.ts";

/** What goes out with a message as things stand now, or nothing when the event has no card. */
export async function loadAttachment(
  _ctx: Context,
  _message: Message,
): Promise<OutgoingMedia | undefined> {
  return undefined;
}
