import { WhatsAppAPI } from "whatsapp-api-js";
import type { ClientMessage } from "whatsapp-api-js/types";
import { z } from "zod";
import type { OutgoingMedia } from "#server/messaging/manager/channel";
import type { Config } from "#server/platform/config";
import { messageOf } from "#server/platform/errors";
import type { CloudAccount } from "./account.ts";

const META = "https://graph.facebook.com";
const VERSION = "v25.0";
const REQUEST_MS = 30_000;
const UPLOAD_MS = 60_000;

/** Failures to connect at all. After any other, the request may have been carried out. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|UNABLE_TO_VERIFY/;

export type GraphFailure =
  | { kind: "refused"; code: number }
  | { kind: "unreachable"; detail: string }
  /** No answer, or one that says nothing of what became of the request. */
  | { kind: "lost"; detail: string };

export type GraphAnswer = { kind: "done"; value: string } | GraphFailure;

/** Meta's Graph API for one number. No call throws, and none is repeated. */
export interface Graph {
  /** Gives Meta's id for the message. `label` comes back in each of its statuses. */
  send(phone: string, message: ClientMessage, label?: string): Promise<GraphAnswer>;
  /** Gives the media's id. */
  upload(bytes: Buffer, media: Pick<OutgoingMedia, "type" | "mimeType">): Promise<GraphAnswer>;
  /** Gives the number's own phone. */
  phone(): Promise<GraphAnswer>;
}

const refusal = z.object({ error: z.object({ code: z.number() }) });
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
      read(sent, api.sendMessage(phoneNumberId, phone, message, undefined, label)),
    upload(bytes, { type, mimeType }) {
      const form = new FormData();
      form.set("messaging_product", "whatsapp");
      form.set("type", mimeType);
      form.set("file", new File([new Uint8Array(bytes)], type, { type: mimeType }));
      return read(uploaded, api.uploadMedia(phoneNumberId, form, false));
    },
    phone() {
      const url = `${META}/${VERSION}/${phoneNumberId}?fields=display_phone_number`;
      return read(
        described,
        api.$$apiFetch$$(url).then((response) => response.json()),
      );
    },
  };
}

/** Goes by the body alone: Meta reports even throttling as HTTP 400. */
async function read(expected: z.ZodType<string>, call: Promise<unknown>): Promise<GraphAnswer> {
  try {
    const body = await call;
    const refused = refusal.safeParse(body);
    if (refused.success) return { kind: "refused", code: refused.data.error.code };
    const value = expected.safeParse(body).data;
    return value ? { kind: "done", value } : { kind: "lost", detail: "an unexpected answer" };
  } catch (error) {
    if (error instanceof SyntaxError) return { kind: "lost", detail: "an answer that is not JSON" };
    const code = (error as { cause?: { code?: string } }).cause?.code ?? "";
    return { kind: NEVER_CONNECTED.test(code) ? "unreachable" : "lost", detail: messageOf(error) };
  }
}
