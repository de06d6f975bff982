import { randomUUID } from "node:crypto";
import { globSync } from "node:fs";
import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { exportAccount } from "#server/accounts/privacy/export-account";
import { TOOLS } from "#server/integrations/mcp/tools";
import { createFeatures } from "#server/main";
import { announce } from "#server/platform/live";
import { ROLES } from "#shared/basics/domain";
import { WEBHOOK_TYPES } from "#shared/integrations/webhook-events";
import { login } from "#shared/routes/accounts/auth";
import { settleHandMessage } from "#shared/routes/campaigns/by-hand";
import { updateEvent } from "#shared/routes/events";
import { updateGuest } from "#shared/routes/guests/guests";
import { createKey, createWebhook, listWebhookDeliveries, mcp } from "#shared/routes/integrations";
import { answerInvite } from "#shared/routes/invitation/page";
import { requestFor } from "#shared/routes/route";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../support/app.ts";
import { startCloud } from "../support/cloud-server.ts";
import { COHOST_ROUTES } from "../support/cohost-routes.ts";
import { joinEvent, listenLive } from "../support/cohosts.ts";
import { useMyFatoorah } from "../support/myfatoorah.ts";
import { signUp } from "../support/people.ts";
import { BEHIND_PROXY, newcomer, visitor } from "../support/sign-in.ts";
import { newTenant, ownArgs, parametersOf } from "../support/tenants.ts";
import { useServer } from "../support/use-server.ts";

// Generated from the routes that the server binds: a new route is tested by being there.

const cloud = useServer(startCloud);
const gateway = useMyFatoorah();
const app = useApp(() => ({
  env: {
    ...BEHIND_PROXY.env,
    WHATSAPP_CLOUD_URL: cloud.server.url,
    MYFATOORAH_URL: gateway.url,
    WEBHOOK_ALLOWED_HOSTS: "localhost",
  },
}));

const nameOf = ({ method, path }) => `${method} ${path}`;
const routesOf = (features) =>
  features.flatMap(({ routes = [] }) => routes).map(({ route }) => route);
const cases = (routes) => routes.map((route) => [nameOf(route), route]);

const ROUTES = routesOf(createFeatures());
const PUBLIC = ROUTES.filter(({ roles }) => roles === "public");
const GUARDED = ROUTES.filter(({ roles }) => roles !== "public");

/** Its ids are the foreign ones. No answer may name its guest, and no call may change its data. */
let stranger = null;
/** One tenant of each role, for the calls that change nothing. */
const regulars = {};

beforeAll(async () => {
  stranger = newTenant(app, "user");
  for (const role of ROLES) regulars[role] = newTenant(app, role);
  // All that the stranger owns is made now, so that any later change is somebody's doing.
  await stranger.get("card");
  for (const { foreign } of GUARDED.flatMap(parametersOf)) await foreign?.(stranger);
});

/** An export's long lists are read only when they are asked for. */
async function readExport(accountId) {
  const parts = Object.entries(await exportAccount(app.ctx, accountId));
  const read = async ([name, part]) => [
    name,
    part?.[Symbol.asyncIterator] ? await Array.fromAsync(part) : part,
  ];
  return Object.fromEntries(await Array.fromAsync(parts, read));
}

async function strangersData() {
  const { exportedAt: _, messages, ...data } = await readExport((await stranger.get("host")).id);
  // The stranger's own number may be sending a pass meanwhile.
  return { ...data, messages: messages.filter(({ kind }) => kind !== "pass") };
}

/** Each reading is the "after" of one test and the "before" of the next, since it takes many queries. */
function useUnchanged(read) {
  const data = {
    last: null,
    async readAgain() {
      data.last = await read();
    },
    async expectUnchanged() {
      const before = data.last;
      await data.readAgain();
      expect(data.last).toEqual(before);
    },
  };
  beforeAll(data.readAgain);
  return data;
}

async function attempt(api, route, args) {
  const answer = await api.attempt(route, args);
  const { name, phone, token, pass } = await stranger.get("guest");
  const text = Buffer.isBuffer(answer.body)
    ? String(answer.body)
    : JSON.stringify(answer.body ?? "");
  for (const secret of [name, phone.slice(1), token, pass])
    expect(text, "a stranger's guest").not.toContain(secret);
  expect(answer.headers.get("content-security-policy")).toMatch(/default-src '(self|none)'/);
  return answer;
}

async function keyOf({ api }, access) {
  const { key } = await api.call(createKey, { name: "مخطط", access });
  return app.client({ authorization: `Bearer ${key}` });
}

/** For calls that are refused before any id is looked at. */
function anyArgs(route) {
  const ids = [...route.path.matchAll(/:(\w+)/g)].map(([, name]) => [name, randomUUID()]);
  return { ...route.example, ...Object.fromEntries(ids) };
}

describe("the contract", () => {
  test("is bound route for route, once each, except the demo's", async () => {
    const folder = new URL("../../shared/routes/", import.meta.url);
    const files = globSync("**/*.ts", { cwd: folder, exclude: ["**/*.test.ts"] });
    const modules = await Promise.all(files.map((file) => import(new URL(file, folder).href)));
    const declared = new Set(
      modules.flatMap(Object.values).filter((value) => value?.path && value.roles),
    );
    const expected = [...declared]
      .filter(({ path }) => !/^(\/api)?\/demo\b/.test(path))
      .map(nameOf)
      .sort();
    expect(routesOf(app.features).map(nameOf).sort()).toEqual(expected);
    expect(new Set(expected).size).toBe(ROUTES.length);
  });

  test("has a valid example for every input", () => {
    expect(
      ROUTES.filter(({ input, example }) => input && !input.safeParse(example).success).map(nameOf),
    ).toEqual([]);
  });

  test("keeps /api/admin for the staff, and gives a hall no route to an event or a guest", () => {
    const wrong = ROUTES.filter(({ path, roles }) => {
      if (path.startsWith("/api/admin/"))
        return roles === "public" || !roles.every((role) => role.endsWith("admin"));
      return roles.includes("hall") && /guests|:eventId/.test(path);
    });
    expect(wrong.map(nameOf)).toEqual([]);
  });

  test("lets a co-admin add halls and reissue codes, and nothing more", () => {
    const open = GUARDED.filter(
      ({ roles, path }) => roles.includes("coadmin") && !/^\/api\/(auth|live)/.test(path),
    );
    expect(open.map(nameOf).sort()).toEqual([
      "GET /api/admin/host-lookup",
      "POST /api/admin/accounts/:accountId/code",
      "POST /api/admin/halls",
    ]);
  });

  test("limits the rate of every public route but probes, webhooks and static files", () => {
    const unlimited = PUBLIC.filter(({ rateLimit }) => rateLimit === "none").map(
      ({ path }) => path,
    );
    expect(
      unlimited.filter(
        (path) => !/^\/(health|ready|metrics|i\/assets\/.+|api\/webhook\/\w+)$/.test(path),
      ),
    ).toEqual([]);
  });
});

describe("refusals", () => {
  const barred = {};
  beforeAll(async () => {
    const halfway = visitor(app);
    await halfway.call(login, { code: (await newcomer(app)).code });
    const suspended = await signUp(app);
    barred.unknown = [app.client(), halfway, suspended.api];
    barred.policy = await signUp(app);
    barred.unpaid = await signUp(app, { role: "hall" });
    for (const held of [barred.policy, barred.unpaid]) held.byKey = await keyOf(held, "write");
    const change = ({ id }, fields) =>
      app.db.update(accounts).set(fields).where(eq(accounts.id, id));
    await change(suspended, { suspension: "admin" });
    await change(barred.policy, { policyVersion: null });
    await change(barred.unpaid, { suspension: "unpaid" });
  });

  test.each(cases(GUARDED))(
    "%s refuses nobody, other roles and accounts on hold",
    async (_name, route) => {
      const args = anyArgs(route);
      for (const api of barred.unknown)
        expect(await api.refusal(route, args)).toBe("401 signed_out");
      for (const role of ROLES.filter((role) => !route.roles.includes(role))) {
        const { api } = await regulars[role].get("caller");
        expect(await api.refusal(route, args), role).toBe("403 forbidden");
      }
      for (const [hold, code] of Object.entries({
        policy: "policy_required",
        unpaid: "subscription_unpaid",
      })) {
        if (!route.roles.includes(barred[hold].role) || route.despite?.includes(hold)) continue;
        const api = route.keyOnly ? barred[hold].byKey : barred[hold].api;
        expect(await api.refusal(route, args)).toBe(`403 ${code}`);
      }
    },
  );

  test.each(createKey.roles)(
    "a %s's read key changes nothing, and takes no cookie's place",
    async (role) => {
      const caller = await regulars[role].get("caller");
      const reader = await keyOf(caller, "read");
      for (const route of GUARDED.filter(({ roles }) => roles.includes(role))) {
        const refusal = (api) => api.refusal(route, anyArgs(route));
        if (route.keyOnly) expect(await refusal(caller.api)).toBe("401 key_required");
        else if (route.cookieOnly) expect(await refusal(reader)).toBe("403 key_not_allowed");
        else if (route.method !== "GET") expect(await refusal(reader)).toBe("403 read_only_key");
      }
    },
  );

  test("every write refuses a call from another site", async () => {
    const api = app.client({ origin: "https://elsewhere.example", "sec-fetch-site": "cross-site" });
    for (const route of ROUTES.filter(({ method }) => method !== "GET")) {
      expect(await api.refusal(route, anyArgs(route)), nameOf(route)).toBe("403 cross_site");
    }
  });

  test("an unpaid hall reaches its billing and nothing else of the hall's", () => {
    const open = GUARDED.filter(({ despite }) => despite?.includes("unpaid")).map(
      ({ path }) => path,
    );
    const allowed = /^\/api\/(hall\/(subscription|payment)|auth\/me|live|privacy-policy)/;
    expect(open.filter((path) => !allowed.test(path))).toEqual([]);
  });
});

describe("foreign ids", () => {
  const strangers = useUnchanged(strangersData);

  test.each(cases(GUARDED.filter(({ path }) => path.includes(":"))))(
    "%s answers 404 to them",
    async (_name, route) => {
      const foreign = {};
      for (const parameter of parametersOf(route))
        foreign[parameter.name] = await parameter.foreign(stranger);
      // Each id alone, and all of them together.
      const swaps = Object.entries(foreign).map((entry) => Object.fromEntries([entry]));
      if (swaps.length > 1) swaps.push(foreign);

      for (const role of route.roles) {
        const { api } = await regulars[role].get("caller");
        const own = await ownArgs(regulars[role], route);
        for (const swap of swaps) {
          expect(
            (await attempt(api, route, { ...own, ...swap })).status,
            `${role} ${Object.keys(swap)}`,
          ).toBe(404);
        }
      }
      await strangers.expectUnchanged();
    },
  );

  const inBody = GUARDED.filter(({ input }) => input?.shape?.guestIds || input?.shape?.guestId);
  test.each(cases(inBody))("%s does nothing with them in its input", async (_name, route) => {
    const tenant = newTenant(app, route.roles[0]);
    const { id, eventId } = await stranger.get("guest");
    const own = await ownArgs(tenant, route);
    const swaps = [
      {
        [route.input.shape.guestIds ? "guestIds" : "guestId"]: route.input.shape.guestIds
          ? [id]
          : id,
      },
    ];
    if (own.toEventId) swaps.push({ toEventId: eventId });
    const { api } = await tenant.get("caller");
    for (const swap of swaps)
      expect((await attempt(api, route, { ...own, ...swap })).status).toBeLessThan(500);

    await strangers.expectUnchanged();
    const kept = JSON.stringify(await readExport((await tenant.get("host")).id));
    expect(kept).not.toContain(id);
    expect(kept).not.toContain((await stranger.get("guest")).phone);
  });
});

describe("a co-host of the stranger's event", () => {
  const ofHosts = GUARDED.filter(({ roles }) => roles.includes("user"));
  const isOpen = (route) => COHOST_ROUTES.has(nameOf(route));
  let cohost = null;

  /** A co-host as a tenant: the event, its card and its doors are the host's, and the rest their own. */
  async function newCohost(tenant) {
    const [host, event] = [await tenant.get("host"), await tenant.get("event")];
    const account = await joinEvent(app, { host, event }, { allowance: 100 });
    const shared = { event, card: await tenant.get("card"), cohost: { id: account.cohostId } };
    return { ...account, tenant: newTenant(app, "user", { host: account, ...shared }) };
  }

  /** All of the stranger's data but what the co-host may add to it, such as guests of their own. */
  async function hostsPart() {
    const { id } = await stranger.get("guest");
    const { guests, messages, campaigns, account: _, ledger: __, ...rest } = await strangersData();
    return {
      ...rest,
      guest: guests.find((guest) => guest.id === id),
      messages: messages.filter(({ guestId }) => guestId === id),
      campaign: campaigns.toSorted((one, other) => one.createdAt - other.createdAt)[0],
    };
  }

  beforeAll(async () => {
    cohost = await newCohost(stranger);
    cohost.byKey = await keyOf(cohost, "write");
  });
  const hosts = useUnchanged(hostsPart);

  test("is promised only routes that exist", () => {
    expect(ofHosts.filter(isOpen).map(nameOf).sort()).toEqual([...COHOST_ROUTES].sort());
  });

  test.each(cases(ofHosts))("%s gives them nothing of the host's", async (_name, route) => {
    const parameters = parametersOf(route).map(({ name }) => name);
    if (parameters.length === 0 && (route.method !== "GET" || route.keyOnly)) return;
    const args = await ownArgs(stranger, route);
    if (args.toEventId) {
      // `ownArgs` has just given the host a further event.
      await hosts.readAgain();
      args.toEventId = args.eventId;
    }
    for (const api of route.cookieOnly ? [cohost.api] : [cohost.api, cohost.byKey]) {
      const { status, body } = await attempt(api, route, args);
      expect(JSON.stringify(body ?? "")).not.toContain(hosts.last.guest.id);
      if (parameters.length === 0) expect(status).toBeLessThan(500);
      else if (!isOpen(route)) expect(["host_only", "not_found"]).toContain(body.error?.code);
      else if (parameters.some((name) => name !== "eventId")) expect(status).toBe(404);
      else expect([403, 500]).not.toContain(status);
    }
    await hosts.expectUnchanged();
  });

  test.each(Object.keys(TOOLS))("the tool %s shows them no guest of the host's", async (name) => {
    const { route } = TOOLS[name];
    const params = { name, arguments: await ownArgs(stranger, route) };
    const { guest } = hosts.last;
    const response = await cohost.byKey.fetch(mcp.path, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        accept: "application/json, text/event-stream",
      },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params }),
    });
    const text = await response.text();
    expect(response.status).toBe(200);
    for (const secret of [guest.id, guest.name, guest.phone]) {
      expect(text).not.toContain(secret);
    }
    if (name === "list_events") expect(text).toContain(guest.eventId);
    await hosts.expectUnchanged();
  });

  test("hears by live update and webhook, and exports, only what concerns their own guest", async () => {
    const family = newTenant(app, "user");
    const [host, { tenant, ...member }] = [await family.get("host"), await newCohost(family)];
    const hook = await member.api.call(createWebhook, {
      url: `${app.url}/api/nowhere`,
      types: [...WEBHOOK_TYPES],
    });
    const [theirs, own] = [await family.get("guest"), await tenant.get("guest")];
    const act = async ({ api }, guest, message) => {
      await api.call(updateGuest, { guestId: guest.id, seats: 2 });
      await api.call(settleHandMessage, { messageId: message.id, outcome: "sent" });
      await app.client().call(answerInvite, { token: guest.token, attending: true });
    };
    const ownMessage = await tenant.get("message");

    const live = await listenLive(member);
    // Their own doings above may still be on the way. This mark comes after them.
    announce(app.ctx, member.id, "numbers");
    await expect.poll(() => live.topics).toContain("numbers");
    live.topics.length = 0;
    await act(host, theirs, await family.get("message"));
    await family.get("scan");
    await host.api.call(updateEvent, { eventId: own.eventId, title: "عنوان جديد" });
    await expect.poll(() => live.topics).toContain("events");
    expect(live.topics.filter((topic) => topic === "guests" || topic === "door")).toEqual([]);
    await act(member, own, ownMessage);
    await expect.poll(() => live.topics).toEqual(expect.arrayContaining(["guests", "messages"]));
    live.stop();

    const { items } = await member.api.call(listWebhookDeliveries, { webhookId: hook.id });
    expect(items.map(({ type }) => type).sort()).toEqual(["guest.answered", "invitation.status"]);
    const exported = JSON.stringify(await readExport(member.id));
    expect(exported).toContain(own.phone);
    for (const secret of [theirs.id, theirs.phone]) expect(exported).not.toContain(secret);
  });

  test.each(cases(ofHosts.filter(isOpen)))("%s takes their own ids", async (_name, route) => {
    const { api, tenant } =
      route.method === "GET" ? cohost : await newCohost(newTenant(app, "user"));
    const { status, body } = await attempt(api, route, await ownArgs(tenant, route));
    expect([401, 403, 404, 500], JSON.stringify(body?.error)).not.toContain(status);
  });
});

describe("public routes", () => {
  test.each(cases(PUBLIC))(
    "%s answers anybody, and 404 to an unknown link",
    async (_name, route) => {
      const own = await ownArgs(regulars.user, route);
      const { status } = await attempt(visitor(app), route, own);
      expect(status).toBeLessThan(route.path.includes(":") ? 400 : 500);
      for (const { name, foreign } of parametersOf(route).filter(({ foreign }) => foreign)) {
        expect(
          (await attempt(visitor(app), route, { ...own, [name]: await foreign(stranger) })).status,
        ).toBe(404);
      }
    },
  );

  test.each(cases(PUBLIC.filter(({ method }) => method === "POST")))(
    "%s refuses an oversized body",
    async (_name, route) => {
      const body = Buffer.alloc((route.bytes?.max ?? route.maxJsonBytes ?? 64 * 1024) + 1, " ");
      const response = await visitor(app).fetch(requestFor(route, anyArgs(route)).url, {
        method: "POST",
        body,
      });
      expect(response.status).toBe(413);
    },
  );
});

// Last, and reads before writes: these calls really delete, suspend and publish.
describe("own ids", () => {
  const reads = GUARDED.filter(({ method }) => method === "GET");
  const writes = GUARDED.filter(({ method }) => method !== "GET");

  test.each(cases([...reads, ...writes]))("%s lets its roles in", async (_name, route) => {
    for (const role of route.roles) {
      const tenant = route.method === "GET" ? regulars[role] : newTenant(app, role);
      const caller = await tenant.get("caller");
      const api = route.keyOnly ? await keyOf(caller, "write") : caller.api;
      const { status, body } = await attempt(api, route, await ownArgs(tenant, route));
      expect([401, 403, 404, 500], `${role} ${JSON.stringify(body?.error)}`).not.toContain(status);
    }
  });
});
