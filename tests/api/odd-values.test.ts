import { createHmac } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { createFeatures } from "#server/main";
import { setGateway } from "#shared/routes/billing/gateway";
import { createKey } from "#shared/routes/integrations";
import { createConnectLink } from "#shared/routes/numbers/system-numbers";
import { paramNames, readsQuery, requestFor } from "#shared/routes/route";
import { seededRandom } from "../../script/faults/seeded-random.ts";
import { useApp } from "../support/app.ts";
import { startCloud } from "../support/cloud-server.ts";
import { GATEWAY, useMyFatoorah } from "../support/myfatoorah.ts";
import { fieldsOf, ODD_BODIES, ODD_IDS, withValue } from "../support/odd-values.ts";
import { signUp } from "../support/people.ts";
import { blank } from "../support/pictures.ts";
import { SHOP_SECRET } from "../support/shop.ts";
import { BEHIND_PROXY, visitor } from "../support/sign-in.ts";
import { newTenant, ownArgs } from "../support/tenants.ts";
import { useServer } from "../support/use-server.ts";

// Generated from the routes that the server binds: a new route is tested by being there.

const SEED = process.env.ODD_SEED ?? "1448";

const cloud = useServer(startCloud);
const gateway = useMyFatoorah();
const app = useApp(() => ({
  env: {
    ...BEHIND_PROXY.env,
    WHATSAPP_CLOUD_URL: cloud.server.url,
    MYFATOORAH_URL: gateway.url,
    WOOCOMMERCE_WEBHOOK_SECRET: SHOP_SECRET,
    WEBHOOK_ALLOWED_HOSTS: "localhost",
  },
}));

const WRITES = createFeatures()
  .flatMap(({ routes = [] }) => routes)
  .map(({ route }) => [`${route.method} ${route.path}`, route])
  .filter(([, { method }]) => method !== "GET");

/** What a call answers when an earlier one has used up, deleted or signed out its fixtures. */
const USED_UP = [401, 402, 404, 409, 429];

const secretOf = (link) => link.split(/[#=]/).at(-1);

async function connectLink() {
  const { api } = await signUp(app, { role: "admin" });
  return { token: secretOf((await api.call(createConnectLink)).url) };
}

async function ownPassword(tenant) {
  return { password: (await tenant.get("caller")).password };
}

/** Real secrets in place of an example's, with which a call gets further into its handler. */
const SECRETS = {
  "/api/auth/login": async (tenant) => ({ code: (await tenant.get("host")).code }),
  "/api/auth/password": ownPassword,
  "/api/auth/totp/setup": ownPassword,
  "/api/door/sign-in": async (tenant) => ({ key: secretOf((await tenant.get("door")).link) }),
  "/api/connect": connectLink,
  "/api/connect/status": connectLink,
  "/api/admin/cloud": async () => cloud.server.credentials,
  "/api/admin/gateway": async () => GATEWAY,
};

beforeAll(async () => {
  const { api } = await signUp(app, { role: "admin" });
  await api.call(setGateway, GATEWAY);
});

/** A caller with fixtures of their own, and the arguments of a valid call. */
async function newCaller(route) {
  const isPublic = route.roles === "public";
  const tenant = newTenant(app, isPublic ? "user" : route.roles[0]);
  const args = { ...(await ownArgs(tenant, route)), ...(await SECRETS[route.path]?.(tenant)) };
  if (isPublic) return { args, api: () => visitor(app) };
  const { api } = await tenant.get("caller");
  if (!route.keyOnly) return { args, api: () => api };
  const { key } = await api.call(createKey, { name: "مخطط", access: "write" });
  return { args, api: () => app.client({ authorization: `Bearer ${key}` }) };
}

const PICTURE = await blank(400, 400).png().toBuffer();
const GUEST_LIST = "سعد,0550001234";

/** A route that answers with a page takes a form. */
const isForm = ({ output }) => output.contentType === "text/html";

function requestOf(route, args) {
  const { url, json } = requestFor(route, args);
  if (route.bytes) return { url, body: /\/card\b/.test(route.path) ? PICTURE : GUEST_LIST };
  return {
    url,
    body: json && (isForm(route) ? String(new URLSearchParams(json)) : JSON.stringify(json)),
  };
}

/**
 * The odd calls to a route, each a change to a valid one. All values that the contract accepts are
 * sent, since they reach the handler. Those it refuses share one path, so the seed picks among them.
 */
function oddCalls(route, args, random) {
  const params = paramNames(route);
  const valid = Object.fromEntries(Object.entries(args).filter(([name]) => !params.includes(name)));
  const some = (items, count) => random.shuffle(items).slice(0, count);
  const asText = readsQuery(route) || isForm(route);
  const inFields = (route.input ? fieldsOf(route.input, valid) : []).flatMap(({ path, values }) => {
    const sendable = values.filter((value) => !asText || typeof value !== "object");
    const { accepted = [], refused = [] } = Object.groupBy(sendable, (value) =>
      route.input.safeParse(withValue(valid, path, value)).success ? "accepted" : "refused",
    );
    // Each call that succeeds with a password spends a tenth of a second hashing it.
    const hashes = Object.keys(valid).some((name) => /password/i.test(name));
    return [...(hashes ? some(accepted, 2) : accepted), ...some(refused, 1)].map((value) => ({
      what: `${path.join(".")} = ${JSON.stringify(value)}`,
      request: (args) => requestOf(route, withValue(args, path, value)),
    }));
  });
  const inPath = params.flatMap((name) =>
    some(ODD_IDS, name.endsWith("Id") ? 1 : ODD_IDS.length).map((id) => ({
      what: `:${name} = ${id}`,
      request(args) {
        const { url, body } = requestOf(route, { ...args, [name]: "ODD_ID" });
        return { url: url.replace("ODD_ID", id), body };
      },
    })),
  );
  const asBody = some(ODD_BODIES, route.bytes ? ODD_BODIES.length : 1).map((body) => ({
    what: `body = ${JSON.stringify(String(body))}`,
    request: (args) => ({ ...requestOf(route, args), body }),
  }));
  return [...inFields, ...inPath, ...asBody];
}

test.each(WRITES)("%s answers no odd value with 500", async (name, route) => {
  let caller = await newCaller(route);
  async function send(request) {
    const { url, body } = request(caller.args);
    const headers = {
      "content-type": isForm(route) ? "application/x-www-form-urlencoded" : "application/json",
      accept: "application/json, text/event-stream",
      "x-wc-webhook-signature": createHmac("sha256", SHOP_SECRET)
        .update(body ?? "")
        .digest("base64"),
    };
    const response = await caller.api().fetch(url, { method: route.method, headers, body });
    caller.hasWritten ||= response.status < 400;
    return { status: response.status, text: await response.text() };
  }

  const valid = await send((args) => requestOf(route, args));
  expect(valid.text, "the valid call").not.toMatch(
    /"(invalid_input|unreadable_body|signed_out|forbidden)"/,
  );
  expect([404, 500], valid.text).not.toContain(valid.status);

  if (route.path in SECRETS) expect(valid.status, "with real secrets").not.toBe(401);

  const failed = [];
  for (const { what, request } of oddCalls(route, caller.args, seededRandom(SEED, name))) {
    let { status } = await send(request);
    if (caller.hasWritten && USED_UP.includes(status) && !what.startsWith(":")) {
      caller = await newCaller(route);
      ({ status } = await send(request));
    }
    if (status === 500) failed.push(what.slice(0, 100));
  }
  expect(failed).toEqual([]);
});
