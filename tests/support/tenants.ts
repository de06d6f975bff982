import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { defaultDesign } from "#server/wedding/cards/designs/find-design";
import { DAY, later } from "#shared/basics/dates";
import { HOSTS } from "#shared/basics/domain";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { uploadCard } from "#shared/routes/cards";
import { addCohost } from "#shared/routes/cohosts";
import { admitGuest } from "#shared/routes/door/staff";
import { startImport } from "#shared/routes/guests/imports";
import { getHallLook, uploadHallLogo } from "#shared/routes/hall-look";
import { createKey, createWebhook } from "#shared/routes/integrations";
import { answerInvite } from "#shared/routes/invitation/page";
import { addKeywordAnswer } from "#shared/routes/replies";
import { createSection } from "#shared/routes/sections";
import { invoices, orders } from "#shared/schema/billing";
import { hallOffers } from "#shared/schema/halls";
import { linkRequests } from "#shared/schema/open-link";
import { outbox } from "#shared/schema/outbox";
import { inboxReplies } from "#shared/schema/replies";
import { packages, purchases } from "#shared/schema/storefront";
import { openDoor } from "./door.ts";
import { listGuest, newPhone, planEvent, signUp } from "./people.ts";
import { blank } from "./pictures.ts";
import { newcomer } from "./sign-in.ts";

async function insert(app, table, row) {
  return (await app.db.insert(table).values(row).returning())[0];
}

/** Stands in for any address that the app is told to call, so that no call leaves it. */
const ownUrl = (app) => `${app.url}/api/nowhere`;

/** What a tenant can have. Each thing is made when it is first asked for, with `get(name)`. */
const THINGS = {
  caller: ({ app, role, get }) => {
    if (role === "scanner") return get("door");
    return [...HOSTS, "hall"].includes(role)
      ? get(role === "hall" ? "hall" : "host")
      : signUp(app, { role });
  },
  host: ({ app, role }) => signUp(app, { role: role === "admin" ? "admin" : "user" }),
  event: async ({ app, get }) => planEvent(app, await get("host"), { qrEntry: true }),
  guest: async ({ app, get }) =>
    listGuest(app, await get("host"), await get("event"), { name: `ضيف ${randomUUID()}` }),
  async section({ get }) {
    const [{ api }, event] = [await get("host"), await get("event")];
    return api.call(createSection, { eventId: event.id, name: "الرجال" });
  },
  door: async ({ app, get }) => openDoor(app, await get("host"), await get("event")),
  async card({ get }) {
    const [{ api }, event] = [await get("host"), await get("event")];
    return api.call(
      uploadCard,
      { eventId: event.id },
      { bytes: await blank(400, 400).png().toBuffer() },
    );
  },
  async acceptance({ app, get }) {
    return app.client().call(answerInvite, { token: (await get("guest")).token, attending: true });
  },
  async scan({ get }) {
    await get("acceptance");
    const scanId = randomUUID();
    await (await get("door")).api.call(admitGuest, { guestId: (await get("guest")).id, scanId });
    return { id: scanId };
  },
  /** Sent by hand, so that it stays as it is. */
  async message({ app, get }) {
    const [{ api }, guest] = [await get("host"), await get("guest")];
    await api.call(sendInvitations, { eventId: guest.eventId, byHand: true });
    return (await app.db.select().from(outbox).where(eq(outbox.guestId, guest.id))).find(
      ({ kind }) => kind === "invitation",
    );
  },
  async import({ get }) {
    const [{ api }, event] = [await get("host"), await get("event")];
    return api.call(startImport, { eventId: event.id }, { bytes: `سعد,${newPhone()}` });
  },
  async cohost({ app, get }) {
    const [{ api }, event, { phone }] = [await get("host"), await get("event"), await signUp(app)];
    return api.call(addCohost, { ...addCohost.example, eventId: event.id, phone });
  },
  async keyword({ get }) {
    const [{ api }, event] = [await get("host"), await get("event")];
    return api.call(addKeywordAnswer, { ...addKeywordAnswer.example, eventId: event.id });
  },
  async reply({ app, get }) {
    const { id: guestId, eventId } = await get("guest");
    return insert(app, inboxReplies, {
      eventId,
      guestId,
      reason: "unclear",
      text: "يمكن",
      receivedAt: app.clock.now(),
    });
  },
  linkRequest: async ({ app, get }) =>
    insert(app, linkRequests, {
      eventId: (await get("event")).id,
      phone: newPhone(),
      whatsappName: "أم خالد",
      askedAt: app.clock.now(),
      messages: [],
      status: "waiting",
    }),
  number: async ({ app, get }) => linkSimulatedNumber(app.ctx, (await get("host")).id, newPhone()),
  key: async ({ get }) =>
    (await get("caller")).api.call(createKey, { name: "مخطط", access: "write" }),
  webhook: async ({ app, get }) =>
    (await get("host")).api.call(createWebhook, { ...createWebhook.example, url: ownUrl(app) }),
  hall: ({ app }) => signUp(app, { role: "hall" }),
  client: async ({ app, get }) => newcomer(app, { hallId: (await get("hall")).id }),
  async offer({ app, get }) {
    const [hall, { phone }, createdAt] = [await get("hall"), await get("host"), app.clock.now()];
    const terms = { messages: 1, status: "waiting", createdAt, expiresAt: later(createdAt, DAY) };
    return insert(app, hallOffers, { hallId: hall.id, phone, ...terms });
  },
  async logoHash({ get }) {
    const { api } = await get("hall");
    await api.call(uploadHallLogo, {}, { bytes: await blank(40, 40).png().toBuffer() });
    return (await api.call(getHallLook)).hall.logoUrl.split("/").at(-1);
  },
  async purchase({ app, get }) {
    const { id } = await insert(app, invoices, {
      purpose: "package",
      gatewayId: randomUUID(),
      amount: 99,
      currency: "SAR",
      status: "paid",
      createdAt: app.clock.now(),
    });
    const accountId = (await get("caller")).id;
    return insert(app, purchases, { id, accountId, name: "باقة", messages: 1, returnTo: "/hall" });
  },

  // What the admin's routes act on.
  package: ({ app, role }) =>
    insert(app, packages, {
      audience: role === "hall" ? "hall" : "host",
      name: "باقة",
      messages: 100,
      price: 99,
      currency: "SAR",
    }),
  customer: ({ app }) => newcomer(app),
  colleague: ({ app }) => newcomer(app, { role: "coadmin" }),
  systemNumber: ({ app }) => linkSimulatedNumber(app.ctx, null, newPhone()),
  order: ({ app }) =>
    insert(app, orders, {
      ...{
        number: randomUUID(),
        shop: "",
        shopCreated: "",
        shopModified: "",
        country: "SA",
        lines: [],
      },
      ...{
        status: "held",
        problem: "bad_phone",
        name: "مشترٍ",
        phone: "1",
        createdAt: later(app.clock.now(), -DAY),
      },
    }),
};

/** An account of this role with all that could be its own. `given` are things that it has already. */
export function newTenant(app, role, given = {}) {
  const made = new Map(
    Object.entries(given).map(([name, thing]) => [name, Promise.resolve(thing)]),
  );
  const tenant = {
    app,
    role,
    get(name) {
      if (!made.has(name)) made.set(name, THINGS[name](tenant));
      return made.get(name);
    },
  };
  return tenant;
}

const idOf = (thing) => async (tenant) => (await tenant.get(thing)).id;
const unknown = async () => randomUUID();

/** `own` gives a tenant's value for a parameter, and `foreign` gives it from a stranger. */
const owned = (own) => ({ own, foreign: own });

/** By the name of the path parameter, or by the end of the path that leads up to it. */
const PARAMETERS = {
  ":eventId": owned(idOf("event")),
  ":sectionId": owned(idOf("section")),
  ":guestId": owned(idOf("guest")),
  ":cohostId": owned(idOf("cohost")),
  ":scannerId": owned(idOf("door")),
  ":scanId": owned(idOf("scan")),
  ":importId": owned(idOf("import")),
  ":messageId": owned(idOf("message")),
  ":campaignId": owned(async (tenant) => (await tenant.get("message")).campaignId),
  ":keywordId": owned(idOf("keyword")),
  ":replyId": owned(idOf("reply")),
  ":requestId": owned(idOf("linkRequest")),
  ":numberId": owned(idOf("number")),
  ":keyId": owned(idOf("key")),
  ":webhookId": owned(idOf("webhook")),
  ":clientId": owned(idOf("client")),
  ":offerId": owned(idOf("offer")),
  ":invoiceId": owned(idOf("purchase")),

  // The admin has no strangers, so what is foreign to these is a thing of the wrong kind.
  ":accountId": { own: idOf("customer"), foreign: idOf("door") },
  ":accountId/password": { own: idOf("colleague"), foreign: idOf("host") },
  ":hostId": { own: idOf("customer"), foreign: idOf("hall") },
  ":hallId": { own: idOf("hall"), foreign: idOf("host") },
  ":staffId": { own: idOf("colleague"), foreign: idOf("host") },
  ":packageId": { own: idOf("package"), foreign: unknown },
  "admin/purchases/:invoiceId": { own: idOf("purchase"), foreign: unknown },
  ":orderId": { own: idOf("order"), foreign: unknown },
  "admin/system-numbers/:numberId": { own: idOf("systemNumber"), foreign: idOf("number") },
  "admin/numbers/:numberId": { own: idOf("number"), foreign: unknown },

  // Whoever holds a link may use it.
  ":token": {
    own: (tenant) => tenant.get("acceptance").then(async () => (await tenant.get("guest")).token),
    foreign: unknown,
  },
  ":invoiceId/callback": { own: idOf("purchase"), foreign: unknown },
  "hall-logos/:hash": { own: (tenant) => tenant.get("logoHash"), foreign: unknown },
  "front-page/:file": { own: async () => "page.css", foreign: unknown },
  "guide/:file": { own: async () => "guide.css", foreign: unknown },
  "sample/:sample": { own: async () => defaultDesign().id, foreign: unknown },
  "sample/:sample/:file": { own: async () => "calendar.ics", foreign: unknown },
  "assets/:version": { own: async () => "any" },
  "assets/:version/:name": { own: async () => "logo.svg", foreign: unknown },
};

/** Each of a route's path parameters with its fixture: the longest entry that the path holds. */
export function parametersOf({ path }) {
  return [...path.matchAll(/:(\w+)/g)].map(([parameter, name]) => {
    const [key] = Object.keys(PARAMETERS)
      .filter((entry) => entry.match(/:\w+/g).at(-1) === parameter && path.includes(entry))
      .sort((a, b) => b.length - a.length);
    if (!key)
      throw new Error(
        `No fixture for ${parameter} of ${path}: add one to PARAMETERS in tests/support/tenants.ts`,
      );
    return { name, ...PARAMETERS[key] };
  });
}

/** Valid arguments for a route, naming only what is the tenant's own. */
export async function ownArgs(tenant, route) {
  const args = { ...route.example };
  for (const { name, own } of parametersOf(route)) args[name] = await own(tenant);
  if (/\/(card|cover)\b/.test(route.path)) await tenant.get("card");
  if (route.path.endsWith("/open-link")) await tenant.get("number");
  if (args.packageId) args.packageId = (await tenant.get("package")).id;
  if (args.url) args.url = ownUrl(tenant.app);
  if (args.guestIds) args.guestIds = [(await tenant.get("guest")).id];
  if (args.toEventId) args.toEventId = (await planEvent(tenant.app, await tenant.get("host"))).id;
  return args;
}
