import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import {
  ANSWER_BUTTONS,
  CLOUD_TEMPLATES,
  numberValues,
  TEMPLATE_KEYS,
} from "#shared/messaging/cloud-templates";
import { RELEASED_TEMPLATES } from "#shared/messaging/released-cloud-templates";
import { getCloud, hearCloudWebhook, saveCloud } from "#shared/routes/official";

const refusal = (code) => ({ error: { message: "Refused", type: "OAuthException", code } });

/**
 * A stand-in for Meta's Cloud API on loopback. Point `WHATSAPP_CLOUD_URL` at its `url`. It holds
 * requests to Meta's documented rules, and posts webhooks only when a test asks for one.
 */
class CloudServer {
  phone = "+966112345678";
  credentials = { phoneNumberId: "106540352242922", token: "EAAGtoken", appSecret: "demoSecret42" };
  /** Approved templates by name, as the docs say to submit them. */
  approved = new Map(TEMPLATE_KEYS.map((key) => [`invatna_${key}`, key]));
  /** `{metaId, id, to, text, buttons, media, request}` for each message that was accepted. */
  deliveries = [];
  uploads = new Map();
  /** By phone: an error code to answer with, or "lose" to deliver and then drop the response. */
  faults = new Map();

  #windows = new Set();
  #app = null;
  #http = createServer(async (request, response) => {
    const body = await this.#answer(request, await buffer(request));
    if (!body) return response.destroy();
    response.writeHead(body.error ? 400 : 200, { "content-type": "application/json" });
    response.end(JSON.stringify(body));
  });

  async listen() {
    await once(this.#http.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${this.#http.address().port}`;
    return this;
  }

  async stop() {
    this.#http.closeAllConnections();
    await once(this.#http.close(), "close");
  }

  /** Sends this app the webhooks from now on. */
  subscribe(app) {
    this.#app = app;
  }

  /** Enters the credentials as the admin would, and gives the number. */
  async setUp(app, admin, details = {}) {
    this.subscribe(app);
    await admin.api.call(saveCloud, { ...this.credentials, dailyCap: 100_000, ...details });
    return (await admin.api.call(getCloud)).number;
  }

  deliveriesTo(phone) {
    return this.deliveries.filter(({ to }) => to === phone);
  }

  statusOf({ metaId, id, to }, status, more = {}) {
    const label = { biz_opaque_callback_data: id };
    return {
      id: metaId,
      status,
      timestamp: this.#now(),
      recipient_id: to.slice(1),
      ...label,
      ...more,
    };
  }

  /** `content` is text, or the fields of another type of message. */
  messageFrom(phone, content, more = {}) {
    this.#windows.add(phone);
    const said = typeof content === "string" ? { type: "text", text: { body: content } } : content;
    const id = `wamid.${randomUUID()}`;
    return { from: phone.slice(1), id, timestamp: this.#now(), ...said, ...more };
  }

  tapOn({ to, metaId, buttons }, index, more = {}) {
    const tap = { type: "button", button: buttons[index], context: { id: metaId } };
    return this.messageFrom(to, tap, more);
  }

  closeWindow(phone) {
    this.#windows.delete(phone);
  }

  /** Posts one webhook with an entry for each `{statuses}` or `{messages}`, and gives its status. */
  post(...values) {
    const metadata = { phone_number_id: this.credentials.phoneNumberId };
    const entry = values.map((value) => ({
      changes: [{ field: "messages", value: { metadata, ...value } }],
    }));
    return this.postBytes(JSON.stringify({ object: "whatsapp_business_account", entry }));
  }

  async postBytes(bytes, secret = this.credentials.appSecret) {
    const signature = `sha256=${createHmac("sha256", secret).update(bytes).digest("hex")}`;
    const headers = { "content-type": "application/json", "x-hub-signature-256": signature };
    return (await this.#app.client().attempt(hearCloudWebhook, {}, { bytes, headers })).status;
  }

  #now() {
    return String(Math.floor(this.#app.clock.now().getTime() / 1000));
  }

  async #answer({ url, headers }, bytes) {
    const [, , numberId, resource] = new URL(url, this.url).pathname.split("/");
    if (headers.authorization !== `Bearer ${this.credentials.token}`) return refusal(190);
    if (numberId !== this.credentials.phoneNumberId) return refusal(100);
    if (resource === "messages") return this.#send(JSON.parse(bytes));
    if (resource !== "media") return { display_phone_number: this.phone.replace("966", "966 ") };

    const form = await new Response(bytes, { headers }).formData();
    if (form.get("messaging_product") !== "whatsapp") return refusal(100);
    const id = String(900_000 + this.uploads.size);
    this.uploads.set(id, Buffer.from(await form.get("file").arrayBuffer()));
    return { id };
  }

  #send(request) {
    const { to, type, biz_opaque_callback_data: id } = request;
    const fault = this.faults.get(to);
    if (typeof fault === "number") return refusal(fault);
    if (request.messaging_product !== "whatsapp" || !/^\+\d+$/.test(to)) return refusal(100);
    if (type !== "template" && !this.#windows.has(to)) return refusal(131047);
    const { body, caption, id: mediaId } = request[type];
    const shown =
      type === "template"
        ? this.#fill(request.template)
        : { text: body ?? caption, media: this.uploads.get(mediaId) };
    if (shown.error) return shown;

    const metaId = `wamid.${randomUUID()}`;
    this.deliveries.push({ metaId, id, to, request, ...shown });
    return fault === "lose" ? null : { messaging_product: "whatsapp", messages: [{ id: metaId }] };
  }

  #fill({ name, language, components }) {
    const key = this.approved.get(name);
    if (!key) return refusal(132001);
    const {
      header,
      asks,
      category,
      body: bodies,
    } = RELEASED_TEMPLATES[key] ?? CLOUD_TEMPLATES[key];
    const parameters = (wanted) =>
      components
        .filter(({ type, sub_type }) => (sub_type ?? type) === wanted)
        .flatMap((component) => component.parameters);

    const body = numberValues(bodies[language.code]);
    const values = parameters("body").map(({ text }) => text);
    if (values.length !== body.match(/\{\{/g).length) return refusal(132000);
    if (values.some((value) => !value || /[\n\t]| {5}/.test(value))) return refusal(132018);
    const [card] = parameters("header");
    const media = this.uploads.get(card?.[header]?.id);
    if (card?.type !== header || (header && !media)) return refusal(132012);
    if (category === "authentication" && parameters("url")[0]?.text !== values[0]) {
      return refusal(131008);
    }
    const labels = asks ? ANSWER_BUTTONS[language.code] : [];
    return {
      text: body.replace(/\{\{(\d+)\}\}/g, (_place, number) => values[number - 1]),
      buttons: labels.map((text, index) => ({
        text,
        payload: parameters("quick_reply")[index]?.payload,
      })),
      media,
    };
  }
}

export function startCloud() {
  return new CloudServer().listen();
}
