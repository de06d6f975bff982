import { WhatsAppAPI } from "whatsapp-api-js";
import type { ClientMessage } from "whatsapp-api-js/types";
import { z } from "zod";
import type { OutgoingMedia } from "#server/messaging/manager/channel";
import type { Config } from "#server/platform/config";
import type { CloudAccount } from "./account.ts";
import {
  type GraphAnswer,
  META,
  REQUEST_MS,
  readAnswer,
  UPLOAD_MS,
  VERSION,
} from "./graph-answer.ts";

/** Meta's Graph API for one number. No call throws, and none is repeated. */
export interface Graph {
  /** Gives Meta's id for the message. `label` comes back in each of its statuses. */
  send(phone: string, message: ClientMessage, label?: string): Promise<GraphAnswer>;
  /** Gives the media's id. */
  upload(bytes: Buffer, media: Pick<OutgoingMedia, "type" | "mimeType">): Promise<GraphAnswer>;
  /** Gives the number's own phone. */
  phone(): Promise<GraphAnswer>;
}

const withId = z.object({ id: z.string() });
const sent = z.object({ messages: z.tuple([withId]) }).transform((body) => body.messages[0].id);
const uploaded = withId.transform((body) => body.id);
const described = z
  .object({ display_phone_number: z.string() })
  .transform((body) => `+${body.display_phone_number.replace(/\D/g, "")}`);

export function openGraph(
  { WHATSAPP_CLOUD_URL: origin = META }: Config,
  { token, phoneNumberId }: Pick<CloudAccount, "token" | "phoneNumberId">,
): Graph {
  // The library knows only Meta's address and sets no deadline.
  const request: typeof fetch = (url, init) =>
    fetch(origin + String(url).slice(META.length), {
      ...init,
      redirect: "error",
      signal: AbortSignal.timeout(init?.body instanceof FormData ? UPLOAD_MS : REQUEST_MS),
    });
  const api = new WhatsAppAPI({ token, v: VERSION, secure: false, ponyfill: { fetch: request } });
  return {
    send: (phone, message, label) =>
      readAnswer(sent, api.sendMessage(phoneNumberId, phone, message, undefined, label)),
    upload(bytes, { type, mimeType }) {
      const form = new FormData();
      form.set("messaging_product", "whatsapp");
      form.set("type", mimeType);
      form.set("file", new File([new Uint8Array(bytes)], type, { type: mimeType }));
      return readAnswer(uploaded, api.uploadMedia(phoneNumberId, form, false));
    },
    phone() {
      const url = `${META}/${VERSION}/${phoneNumberId}?fields=display_phone_number`;
      return readAnswer(
        described,
        api.$$apiFetch$$(url).then((response) => response.json()),
      );
    },
  };
}
