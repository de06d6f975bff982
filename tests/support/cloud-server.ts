import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { HOUR } from "#shared/basics/dates";
import { TEMPLATE_KEYS } from "#shared/messaging/cloud-templates";
import { getCloud, hearCloudWebhook, saveCloud } from "#shared/routes/official";
import { bodyOf, faultOf, partOf, typedByHand } from "./cloud-templates.ts";

const refusal = (code, error_user_msg) => ({
  error: { message: "Refused", type: "OAuthException", code, error_user_msg },
});
const PAGE_SIZE = 25;
const CODE_OF_STATUS = { PAUSED: 132015, DISABLED: 132016 };

/**
 * A stand-in for Meta's Cloud API on loopback. Point `WHATSAPP_CLOUD_URL` at its `url`. It holds
 * requests to Meta's documented rules, and posts webhooks only when a test asks for one.
 */
class CloudServer {
  phone = "+966112345678";
  credentials = { phoneNumberId: "106540352242922", token: "EAAGtoken", appSecret: "demoSecret42" };
  /** Saved beside the credentials, these have the number set itself up. */
  ids = { businessAccountId: "102290129340398", appId: "670843887433847" };
  tier = "TIER_2K";
  appSubscribed = false;
  /** On file: at first the release's, approved. Empty it for a new account. */
  templates = TEMPLATE_KEYS.flatMap((key) => typedByHand(`invatna_${key}`, key));
  /** `{name, language, at}` for each template that was offered, taken or not. */
  submissions = [];
  /** By template name: an error code to answer with, or "lose" to take it and drop the response. */
  submissionFaults = new Map();
  /** `{metaId, id, to, text, buttons, media, request}` for each message that was accepted. */
  deliveries = [];
  uploads = new Map();
  /** By phone: an error code to answer with, or "lose" to deliver and then drop the response. */
  faults = new Map();

  #windows = new Set();
  #sampleFiles = new Map();
  #sampleTypes = new Map();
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

  /** Puts a template on file in the released wording, as if typed into Meta's site and approved. */
  approveByHand(name, key) {
    this.templates.push(...typedByHand(name, key));
  }

  /** Gives a template a status in both languages, and tells the app. */
  review(name, status, more = {}) {
    const value = { event: status, reason: "NONE", ...more };
    return this.#change(name, { status }, "message_template_status_update", value);
  }

  recategorise(name, category) {
    return this.#change(name, { category }, "template_category_update", { new_category: category });
  }

  /** Posts one webhook about a template, and changes nothing on file. */
  postAboutTemplate({ name, language }, field, value, more = {}) {
    const about = { message_template_name: name, message_template_language: language };
    const changes = [{ field, value: { ...about, ...value } }];
    const entry = [{ id: this.ids.businessAccountId, time: Number(this.#now()), changes, ...more }];
    return this.postBytes(JSON.stringify({ object: "whatsapp_business_account", entry }));
  }

  async #change(name, change, field, value) {
    for (const template of this.templates.filter((one) => one.name === name)) {
      await this.postAboutTemplate(Object.assign(template, change), field, value);
    }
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

  async #answer({ url, method, headers }, bytes) {
    const { pathname, searchParams: query } = new URL(url, this.url);
    const [, , id, resource] = pathname.split("/");
    const scheme = id?.startsWith("upload:") ? "OAuth" : "Bearer";
    if (headers.authorization !== `${scheme} ${this.credentials.token}`) return refusal(190);
    if (scheme === "OAuth") return this.#storeSample(id, headers, bytes);
    if (id === this.ids.appId && resource === "uploads") {
      const session = `upload:${randomUUID()}`;
      this.#sampleFiles.set(session, Object.fromEntries(query));
      return { id: `${session}?sig=ARZ` };
    }
    if (id === this.ids.businessAccountId)
      return this.#manage(`${method} ${resource}`, query, bytes);
    if (id !== this.credentials.phoneNumberId) return refusal(100);
    if (resource === "messages") return this.#send(JSON.parse(bytes));
    if (query.get("fields") === "whatsapp_business_manager_messaging_limit") {
      return { id, whatsapp_business_manager_messaging_limit: this.tier };
    }
    if (resource !== "media") return { display_phone_number: this.phone.replace("966", "966 ") };

    const form = await new Response(bytes, { headers }).formData();
    if (form.get("messaging_product") !== "whatsapp") return refusal(100);
    const mediaId = String(900_000 + this.uploads.size);
    this.uploads.set(mediaId, Buffer.from(await form.get("file").arrayBuffer()));
    return { id: mediaId };
  }

  #storeSample(session, headers, bytes) {
    const file = this.#sampleFiles.get(session);
    const isWhole = headers.file_offset === "0" && Number(file?.file_length) === bytes.length;
    if (!isWhole) return refusal(100);
    const h = `4::${randomUUID()}`;
    this.#sampleTypes.set(h, file.file_type);
    return { h };
  }

  #manage(route, query, bytes) {
    switch (route) {
      case "GET phone_numbers":
        return { data: [{ id: this.credentials.phoneNumberId }] };
      case "POST subscribed_apps":
        this.appSubscribed = true;
        return { success: true };
      case "POST message_templates":
        return this.#submit(JSON.parse(bytes));
      case "GET message_templates": {
        const start = Number(query.get("after"));
        const end = start + PAGE_SIZE;
        const next = end < this.templates.length ? `${this.url}/next` : undefined;
        const paging = { cursors: { after: String(end) }, next };
        return { data: this.templates.slice(start, end), paging };
      }
      default:
        return refusal(100);
    }
  }

  #submit(template) {
    const { name, language, category } = template;
    const at = this.#app.clock.now().getTime();
    this.submissions.push({ name, language, at });
    if (this.submissions.filter((one) => one.at > at - HOUR).length > 100) return refusal(80008);
    const fault = this.submissionFaults.get(name);
    if (typeof fault === "number") return refusal(fault);
    const reason = faultOf(template, this.templates, this.#sampleTypes);
    if (reason) return refusal(100, reason);
    this.templates.push({ ...template, status: "PENDING", rejected_reason: "NONE" });
    return fault === "lose" ? null : { id: randomUUID(), status: "PENDING", category };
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
        ? this.#fill(request.template, to)
        : { text: body ?? caption, media: this.uploads.get(mediaId) };
    if (shown.error) return shown;

    const metaId = `wamid.${randomUUID()}`;
    this.deliveries.push({ metaId, id, to, request, ...shown });
    return fault === "lose" ? null : { messaging_product: "whatsapp", messages: [{ id: metaId }] };
  }

  #fill({ name, language, components }, to) {
    const template = this.templates.find(
      (one) => one.name === name && one.language === language.code,
    );
    if (template?.status !== "APPROVED") return refusal(CODE_OF_STATUS[template?.status] ?? 132001);
    const { category } = template;
    // New York stands for the United States.
    if (category === "MARKETING" && to.startsWith("+1212")) return refusal(131049);
    const header = partOf(template, "HEADER")?.format.toLowerCase();
    const parameters = (wanted) =>
      components
        .filter(({ type, sub_type }) => (sub_type ?? type) === wanted)
        .flatMap((component) => component.parameters);

    const body = bodyOf(template);
    const values = parameters("body").map(({ text }) => text);
    if (values.length !== body.match(/\{\{/g).length) return refusal(132000);
    if (values.some((value) => !value || /[\n\t]| {5}/.test(value))) return refusal(132018);
    const [card] = parameters("header");
    const media = this.uploads.get(card?.[header]?.id);
    if (card?.type !== header || (header && !media)) return refusal(132012);
    if (category === "AUTHENTICATION" && parameters("url")[0]?.text !== values[0]) {
      return refusal(131008);
    }
    const buttons = partOf(template, "BUTTONS")?.buttons ?? [];
    const filled = body.replace(/\{\{(\d+)\}\}/g, (_place, number) => values[number - 1]);
    return {
      text: [filled, partOf(template, "FOOTER")?.text].filter(Boolean).join("\n\n"),
      buttons: buttons
        .filter(({ type }) => type === "QUICK_REPLY")
        .map(({ text }, index) => ({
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
