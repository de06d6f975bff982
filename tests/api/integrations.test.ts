import { createHmac } from "node:crypto";
// biome-ignore lint/correctness/noUnresolvedImports: Biome misreads this package's exports.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
// biome-ignore lint/correctness/noUnresolvedImports: Biome misreads this package's exports.
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { and, eq } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { deliverWebhook } from "#server/integrations/webhooks/deliver";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { getMe, login } from "#shared/routes/accounts/auth";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { approveCampaign } from "#shared/routes/campaigns/proposals";
import { undoScan } from "#shared/routes/door/host";
import { checkIn, syncDoor } from "#shared/routes/door/staff";
import { listEvents } from "#shared/routes/events";
import { addGuest } from "#shared/routes/guests/guests";
import {
  createKey,
  createWebhook,
  listKeys,
  listWebhookDeliveries,
  mcp,
  openApi,
  revokeKey,
} from "#shared/routes/integrations";
import { answerInvite } from "#shared/routes/invitation/page";
import { accounts } from "#shared/schema/accounts";
import { auditLog } from "#shared/schema/audit";
import { apiKeys } from "#shared/schema/integrations";
import { useApp } from "../support/app.ts";
import { openDoor } from "../support/door.ts";
import { linkNumber } from "../support/numbers.ts";
import { listGuest, planEvent, signUp } from "../support/people.ts";
import { useReceiver } from "../support/receiver.ts";

const receiver = useReceiver();
const app = useApp(() => ({ env: { WEBHOOK_ALLOWED_HOSTS: receiver.host, RATE_LIMIT_API: "40" } }));

async function keyOf(account, access) {
  const made = await account.api.call(createKey, { name: "منسّقة الحفل", access });
  return { ...made, api: app.client({ authorization: `Bearer ${made.key}` }) };
}

async function assistantOf(account, access) {
  const { api } = await keyOf(account, access);
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StreamableHTTPClientTransport(new URL("/mcp", app.url), {
      requestInit: { headers: api.headers },
    }),
  );
  onTestFinished(() => client.close());
  const tools = async () => (await client.listTools()).tools.map(({ name }) => name);
  return { api, tools, use: (name, args) => client.callTool({ name, arguments: args }) };
}

test("a key has its host's rights and no more, until it is revoked or the host suspended", async () => {
  const [host, stranger] = [await signUp(app), await signUp(app)];
  const [reader, writer] = [await keyOf(host, "read"), await keyOf(host, "write")];
  const guest = { ...addGuest.example, eventId: (await planEvent(app, host)).id };

  expect((await reader.api.call(listEvents)).total).toBe(1);
  expect(await reader.api.refusal(addGuest, guest)).toBe("403 read_only_key");
  await writer.api.call(addGuest, guest);
  expect(
    await writer.api.refusal(addGuest, { ...guest, eventId: (await planEvent(app, stranger)).id }),
  ).toBe("404 not_found");
  expect(await writer.api.refusal(createKey, createKey.example)).toBe("403 key_not_allowed");
  expect(await writer.api.refusal(revokeKey, { keyId: reader.id })).toBe("403 key_not_allowed");

  expect(
    await app.db.$count(
      auditLog,
      and(eq(auditLog.actorId, host.id), eq(auditLog.action, "key.used")),
    ),
  ).toBe(5);
  expect(
    JSON.stringify([await app.db.select().from(apiKeys), await host.api.call(listKeys)]),
  ).not.toContain(writer.key);
  await host.api.call(revokeKey, { keyId: reader.id });
  expect(await reader.api.refusal(getMe)).toBe("401 wrong_key");
  await app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, host.id));
  expect(await writer.api.refusal(getMe)).toBe("401 wrong_key");
});

test("limits each key by itself", async () => {
  const host = await signUp(app);
  const [busy, quiet] = [await keyOf(host, "read"), await keyOf(host, "read")];
  const answers = await Promise.all(Array.from({ length: 45 }, () => busy.api.attempt(getMe)));
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(5);
  expect((await quiet.api.attempt(getMe)).status).toBe(200);
});

test("a send repeated under its Idempotency-Key gives the first answer and invites nobody new", async () => {
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const { api } = await keyOf(host, "write");
  const send = () =>
    api.call(sendInvitations, { eventId: event.id }, { headers: { "idempotency-key": "batch-1" } });
  await listGuest(app, host, event);
  expect(await send()).toEqual({ queued: 1 });
  await listGuest(app, host, event);
  expect([await send(), (await api.call(getMe)).messagesSent]).toEqual([{ queued: 1 }, 1]);
});

test("OpenAPI lists every route once, with its parameters, body and answer", async () => {
  const { paths } = await app.client().call(openApi);
  const operations = Object.values(paths).flatMap(Object.values);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(
    app.features.flatMap(({ routes = [] }) => routes).length,
  );
  expect(paths["/api/events/{eventId}/guests"]).toMatchObject({
    get: {
      parameters: expect.arrayContaining([
        expect.objectContaining({ name: "eventId", in: "path" }),
        expect.objectContaining({ name: "q", in: "query" }),
      ]),
    },
    post: {
      security: [{ key: [] }, { cookie: [] }],
      requestBody: { content: { "application/json": { schema: { required: ["name"] } } } },
      responses: {
        200: {
          content: {
            "application/json": { schema: { properties: { inviteUrl: { type: "string" } } } },
          },
        },
      },
    },
  });
});

test("an assistant prepares a campaign, and only the host's approval sends it", async () => {
  const host = await signUp(app);
  await planEvent(app, host);
  const { api, use } = await assistantOf(host, "write");
  const data = async (name, args) => (await use(name, args)).structuredContent;

  const eventId = (await data("list_events", {})).items[0].id;
  const { id: guestId } = await data("add_guest", { eventId, name: "أمل", phone: "٠٥٥٠٠٠٠١٠١" });
  await use("update_guest", { guestId, seats: 3 });
  expect((await data("find_guests", { eventId, q: "امل" })).items).toMatchObject([
    { phone: "+966550000101", seats: 3 },
  ]);
  expect((await data("preview_invitation", { eventId, guestId })).versions[0].text).toContain(
    "أمل",
  );
  expect(await use("add_guest", { eventId, name: "خالد", phone: "12" })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining("invalid_phone") }],
  });

  const { id: campaignId } = await data("propose_campaign", { eventId });
  expect(await data("get_figures", { eventId })).toMatchObject({
    notInvited: 1,
    messagesRemaining: 100,
  });
  expect(await api.refusal(approveCampaign, { campaignId })).toBe("403 key_not_allowed");
  expect(await host.api.call(approveCampaign, { campaignId })).toEqual({ queued: 1 });
});

test("an assistant gets only the tools that its key may use, on its own tenant", async () => {
  const [host, stranger] = [await signUp(app), await signUp(app)];
  const { id: eventId } = await planEvent(app, host);
  const reader = await assistantOf(host, "read");
  expect(await reader.tools()).toEqual([
    "list_events",
    "get_figures",
    "find_guests",
    "preview_invitation",
  ]);
  expect((await reader.use("add_guest", { eventId, ...addGuest.example })).isError).toBe(true);
  expect(
    (await (await assistantOf(stranger, "read")).use("find_guests", { eventId })).content[0].text,
  ).toMatch(/^not_found/);
  expect(await (await assistantOf(await signUp(app, { role: "hall" }), "write")).tools()).toEqual([
    "get_hall_figures",
  ]);
  expect(await host.api.refusal(mcp)).toBe("401 key_required");
});

async function subscriber(types, url = `http://${receiver.host}/hook`) {
  receiver.requests.length = 0;
  receiver.statuses.length = 0;
  const host = await signUp(app);
  const event = await planEvent(app, host, { qrEntry: true });
  const webhook = await host.api.call(createWebhook, { url, types });
  const guest = await listGuest(app, host, event, { seats: 2 });
  const log = async () =>
    (await host.api.call(listWebhookDeliveries, { webhookId: webhook.id })).items;
  const accept = () => app.client().call(answerInvite, { token: guest.token, attending: true });
  return { host, event, webhook, guest, log, accept };
}

test("tells a webhook of delivery, answer and arrival, signed with a timestamp", async () => {
  const { host, event, webhook, guest, accept } = await subscriber([
    "invitation.status",
    "guest.answered",
    "guest.arrived",
  ]);
  await linkNumber(app, host);
  await host.api.call(sendInvitations, { eventId: event.id });
  const door = app.client();
  await door.call(
    login,
    await createScanner(app.ctx, host.id, event.id, { name: "الباب", groups: [] }),
  );
  await door.call(checkIn, { pass: (await accept()).pass, scanId: crypto.randomUUID(), seats: 1 });

  const told = (type, data) =>
    expect.objectContaining({
      type,
      data: expect.objectContaining({ guestId: guest.id, ...data }),
    });
  await expect
    .poll(() => receiver.requests.map(({ body }) => JSON.parse(body)))
    .toEqual(
      expect.arrayContaining([
        told("invitation.status", { status: "read" }),
        told("guest.answered", { acceptedSeats: 2 }),
        told("guest.arrived", { seats: 1 }),
      ]),
    );
  const [{ headers, body }] = receiver.requests;
  expect(headers["invatna-signature"]).toBe(
    `sha256=${createHmac("sha256", webhook.secret).update(`${headers["invatna-timestamp"]}.${body}`).digest("hex")}`,
  );
});

test("tells a webhook when a party turns out smaller, and when its scan is undone", async () => {
  const { host, event, accept, log } = await subscriber(["guest.arrived"]);
  const door = await openDoor(app, host, event);
  const scan = { eventId: event.id, scanId: crypto.randomUUID() };
  await door.scan((await accept()).pass, scan);
  const smaller = { ...scan, kind: "undo", keep: 1 };
  await door.api.call(syncDoor, { records: [smaller, smaller], digests: [] });
  await host.api.call(undoScan, scan);

  const told = () => receiver.requests.map(({ body }) => JSON.parse(body).data);
  await expect
    .poll(() => Object.fromEntries(told().map(({ arrivedSeats, seats }) => [arrivedSeats, seats])))
    .toEqual({ 2: 2, 1: -1, 0: -1 });
  expect(await log()).toHaveLength(3);
});

test("follows no redirect, and is retried by the queue with the same id", async () => {
  const { log, accept } = await subscriber(["guest.answered"], `http://${receiver.host}/flaky`);
  receiver.statuses.push(307);
  await accept();
  await expect.poll(log).toMatchObject([{ status: "waiting", attempts: 1, result: "307" }]);
  await expect.poll(log).toMatchObject([{ status: "delivered", attempts: 2, result: "200" }]);
  const tries = receiver.requests.filter(({ path }) => path !== "/hook");
  expect(tries.map(({ path, body }) => [path, JSON.parse(body).id])).toEqual(
    Array(2).fill(["/flaky", (await log())[0].id]),
  );
});

test("gives up after twelve attempts", async () => {
  const { log, accept } = await subscriber(["guest.answered"]);
  receiver.statuses.push(...Array(20).fill(500));
  await accept();
  await expect.poll(log).toMatchObject([{ attempts: 1 }]);
  const [{ id }] = await log();
  for (let run = 0; run < 13; run++) await app.runJob(deliverWebhook, { id }).catch(() => {});
  expect(await log()).toMatchObject([{ status: "failed", attempts: 12, result: "500" }]);
});

test("never connects to a name that resolves to loopback, and refuses such an address outright", async () => {
  const connections = receiver.connections;
  const { host, log, accept } = await subscriber(
    ["guest.answered"],
    `https://localhost:${receiver.port}/hook`,
  );
  await accept();
  await expect.poll(log).toMatchObject([{ status: "failed", result: "private_address" }]);
  expect(receiver.connections).toBe(connections);
  expect(
    await host.api.refusal(createWebhook, {
      url: `https://[::1]:${receiver.port}/`,
      types: ["guest.answered"],
    }),
  ).toBe("422 private_address");
});

test("one host's target that hangs holds up no other host's", async () => {
  const hanging = await subscriber(["guest.answered"], `http://${receiver.host}/hang`);
  const prompt = await subscriber(["guest.answered"]);
  for (let turn = 0; turn < 8; turn++) {
    await app
      .client()
      .call(answerInvite, { token: hanging.guest.token, attending: turn % 2 === 0 });
  }
  await prompt.accept();
  await expect.poll(prompt.log).toMatchObject([{ status: "delivered" }]);
  expect((await hanging.log()).filter(({ attempts }) => attempts > 0).length).toBeLessThan(4);
  receiver.hangUp();
});
