import { readFileSync } from "node:fs";
import { eq, isNull, like } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { processDelivery, sweepDeliveries } from "#server/business/billing/shop/process-delivery";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { DAY } from "#shared/basics/dates";
import { login } from "#shared/routes/accounts/auth";
import {
  clearShopRefusals,
  dismissOrder,
  enterOrder,
  getShop,
  listOrders,
  replayOrder,
  setPackages,
  shopWebhook,
  takeBackOrder,
} from "#shared/routes/billing/shop";
import { accounts } from "#shared/schema/accounts";
import { orders, shopDeliveries, shopRefusals } from "#shared/schema/billing";
import { outbox } from "#shared/schema/outbox";
import { settings } from "#shared/schema/platform";
import { startApp, useApp } from "../../support/app.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { newPhone, signUp } from "../../support/people.ts";
import { deliver, orderLine, paidOrder, SHOP_SECRET } from "../../support/shop.ts";

const app = useApp({ env: { WOOCOMMERCE_WEBHOOK_SECRET: SHOP_SECRET } });
const PACKAGES = [
  { product: "INV-100", messages: 100 },
  { product: "INV-OPEN", messages: -1 },
  { product: "81", messages: 30 },
  { product: "LAB-DL", messages: 40 },
  { product: "ROSES", messages: 0 },
];
let admin = null;

beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
  await admin.api.call(setPackages, { packages: PACKAGES });
});

const unprocessed = () =>
  app.db.select().from(shopDeliveries).where(isNull(shopDeliveries.outcome));

/** Delivers these at once, and races the worker to process them. */
async function arrive(...list) {
  const statuses = await Promise.all(list.map((order) => deliver(app.url, order)));
  expect(new Set(statuses)).toEqual(new Set([200]));
  await processAll();
}

async function processAll() {
  await Promise.all((await unprocessed()).map(({ id }) => app.runJob(processDelivery, { id })));
}

const accountOf = async (phone) =>
  (await app.db.select().from(accounts).where(eq(accounts.phone, phone)))[0];
const quotaOf = async (phone) => (await accountOf(phone))?.messageQuota;
const minutesOn = (order, minute, fields) => ({
  ...order,
  date_modified_gmt: `2031-03-01T09:${minute}:00`,
  ...fields,
});
const refunded = (order) => minutesOn(order, 10, { status: "refunded" });
const unlimited = { line_items: [orderLine("INV-OPEN")] };

async function flagged(order) {
  const { items } = await admin.api.call(listOrders, { needsAdmin: true });
  return items.find(({ number }) => number === String(order.id));
}

async function listed(order) {
  const { items } = await admin.api.call(listOrders, { limit: 100 });
  return items.find(({ number }) => number === String(order.id));
}

const alerts = (key) => app.db.$count(outbox, like(outbox.onceKey, `${key}:%`));

async function spend(phone, count) {
  await queueMessages(
    app.ctx,
    (await accountOf(phone)).id,
    Array(count).fill({ kind: "invitation", phone, text: "دعوة", byHand: true }),
  );
}

test("a paid order makes an unverified host, whose code waits for a system number", async () => {
  const phone = newPhone();
  const line_items = [
    orderLine("inv-100", { quantity: 2 }),
    orderLine(null, { variation_id: 81 }),
    orderLine("ROSES"),
  ];
  await deliver(app.url, paidOrder(`0${phone.slice(4, 6)} ${phone.slice(6)}`, { line_items }));
  await expect
    .poll(() => accountOf(phone))
    .toMatchObject({ name: "سعد الحربي", messageQuota: 230, phoneVerifiedAt: null });
  expect(await admin.api.call(getShop)).toMatchObject({
    stuckWelcomes: 1,
    deliveries: [{ outcome: "order" }],
  });

  await linkNumber(app, null);
  await expect.poll(() => received(app, phone)).toHaveLength(1);
  const [, code] = (await received(app, phone))[0].match(/\*(\w{8})\*/);
  expect((await app.client().attempt(login, { code })).status).toBe(200);
  expect(JSON.stringify(await app.db.select().from(outbox))).not.toContain(code);
});

test("answers the ping with exactly 200, and anything else unsigned with 401", async () => {
  const post = async (body, headers) =>
    (await app.client().attempt(shopWebhook, {}, { bytes: body, headers })).status;
  expect(await post("webhook_id=7", { "content-type": "application/x-www-form-urlencoded" })).toBe(
    200,
  );
  expect(
    await post('{"id":5012}', {
      "x-wc-webhook-signature": "yOK6P230ly88JD23Lt+b5ENCQuEiU+DDEuSfyG/xRnw=",
    }),
  ).toBe(200);
  expect(await post('{"id":5012}')).toBe(401);
  expect(await deliver(app.url, paidOrder(newPhone()), { secret: "another" })).toBe(401);
});

test("generates a secret when none is set, and signs as WooCommerce does when one holds an entity", async () => {
  const { DATABASE_URL } = app.settings;
  const generated = await startApp({ env: { DATABASE_URL, ROLE: "web" } });
  const odd = await startApp({
    env: { DATABASE_URL, ROLE: "web", WOOCOMMERCE_WEBHOOK_SECRET: "a&amp;b&#039;" },
  });
  const { secret } = await generated.client({ cookie: admin.api.cookie }).call(getShop);
  const statuses = [
    await deliver(generated.url, "{}", { secret }),
    await deliver(generated.url, "{}", { secret: "" }),
    await deliver(odd.url, "{}", { secret: "a&b'" }),
  ];
  await Promise.all([generated.stop(), odd.stop()]);
  expect(secret).toMatch(/^[a-z0-9]{48}$/);
  expect(statuses).toEqual([200, 401, 200]);
});

test("credits nothing for what is unpaid or is no order", async () => {
  const phone = newPhone();
  await arrive(
    ...["pending", "on-hold", "failed", "checkout-draft", "cancelled", "processing"].map((status) =>
      paidOrder(phone, { status, date_paid: null, payment_method: "cod" }),
    ),
    { code: "woocommerce_rest_cannot_view", message: "no", data: { status: 401 } },
    "not JSON\0",
  );
  expect(await accountOf(phone)).toBeUndefined();
  expect(await unprocessed()).toEqual([]);
});

test("counts an order once: at once, late, from a renamed shop, and after its account is gone", async () => {
  const phone = newPhone();
  const [order, second] = [paidOrder(phone), paidOrder(phone)];
  await arrive(...Array(15).fill(order), second, minutesOn(order, 10, { status: "completed" }));
  await deliver(app.url, order, {
    headers: { "x-wc-webhook-source": "https://www.shop.example/" },
  });
  await processAll();
  expect(await quotaOf(phone)).toBe(200);

  await deleteAccount(app.ctx, (await accountOf(phone)).id);
  await arrive(minutesOn(order, 20));
  expect(await accountOf(phone)).toBeUndefined();
  expect(
    JSON.stringify([await app.db.select().from(orders), await app.db.select().from(outbox)]),
  ).not.toContain(phone);
});

test("takes the same id from another shop, made at another time, as another order", async () => {
  const phone = newPhone();
  const order = paidOrder(phone);
  await deliver(
    app.url,
    { ...order, date_created_gmt: "2030-01-01T00:00:00" },
    { headers: { "x-wc-webhook-source": "https://old.example/" } },
  );
  await arrive(order);
  expect(await quotaOf(phone)).toBe(200);
});

test("a returning buyer starts again from what was unused, and a refund takes back what it can", async () => {
  const phone = newPhone();
  const [first, second] = [paidOrder(phone), paidOrder(phone)];
  await arrive(first);
  await spend(phone, 60);
  await arrive(second);
  expect(await accountOf(phone)).toMatchObject({ messageQuota: 140, messagesSent: 0 });

  await spend(phone, 70);
  await arrive(refunded(second), refunded(second));
  expect(await accountOf(phone)).toMatchObject({ messageQuota: 70, messagesSent: 70 });
});

test("a refund is flagged when invitations that it paid for have yet to leave", async () => {
  const [spender, saver] = [newPhone(), newPhone()];
  const [spent, kept, spare] = [paidOrder(spender), paidOrder(saver), paidOrder(saver)];
  await arrive(spent, kept, spare);
  await Promise.all([spend(spender, 60), spend(saver, 60)]);
  await arrive(refunded(spent), refunded(spent), refunded(spare));
  expect(await flagged(spent)).toMatchObject({ status: "reversed", problem: "still_sending" });
  expect(await flagged(spare)).toBeUndefined();
});

test("refunding unlimited packages leaves what was bought before and between them", async () => {
  const phone = newPhone();
  const [first, second] = [paidOrder(phone, unlimited), paidOrder(phone, unlimited)];
  for (const order of [paidOrder(phone), first, paidOrder(phone), second, refunded(first)])
    await arrive(order);
  expect(await quotaOf(phone)).toBe(-1);
  await arrive(refunded(second));
  expect(await quotaOf(phone)).toBe(200);
});

test("goes by the shop's own time when deliveries overtake each other", async () => {
  const [never, late] = [newPhone(), newPhone()];
  const [undone, paidLate] = [paidOrder(never), paidOrder(late)];
  for (const order of [{ ...undone, status: "refunded" }, undone]) await arrive(order);
  const expired = { ...paidLate, status: "cancelled", date_paid: null };
  for (const order of [expired, minutesOn(paidLate, 10), expired]) await arrive(order);
  expect([await quotaOf(never), await quotaOf(late)]).toEqual([undefined, 100]);
});

test("flags a partial refund once, and an order that is paid again after its cancellation", async () => {
  const phone = newPhone();
  const order = paidOrder(phone);
  const partly = minutesOn(order, 10, { refunds: [{ id: 1, total: "-40.00" }] });
  for (const state of [order, partly]) await arrive(state);
  const { id: orderId, problem } = await flagged(order);
  expect([problem, await quotaOf(phone)]).toEqual(["partial_refund", 100]);
  await admin.api.call(dismissOrder, { orderId });
  await arrive(partly);
  expect(await flagged(order)).toBeUndefined();

  for (const state of [minutesOn(order, 20, { status: "cancelled" }), minutesOn(order, 30)])
    await arrive(state);
  expect([(await flagged(order)).problem, await quotaOf(phone)]).toEqual(["paid_again", 0]);
  await Promise.all([1, 2].map(() => admin.api.call(replayOrder, { orderId })));
  expect(await quotaOf(phone)).toBe(100);
});

test("holds an order with a bad phone or somebody else's until the admin mends it", async () => {
  const hall = await signUp(app, { role: "hall" });
  const client = await signUp(app, { hallId: hall.id });
  const held = ["", "0112345678", admin.phone, hall.phone, client.phone].map((phone) =>
    paidOrder(phone),
  );
  await arrive(...held);
  const found = await Promise.all(held.map(flagged));
  expect(found.map(({ problem }) => problem)).toEqual([
    "bad_phone",
    "bad_phone",
    "not_a_host",
    "not_a_host",
    "not_a_host",
  ]);

  const [orderId, phone] = [found[0].id, newPhone()];
  expect(await admin.api.refusal(replayOrder, { orderId, phone: "123" })).toBe("422 bad_phone");
  await admin.api.call(replayOrder, { orderId, phone });
  await arrive(minutesOn(held[0], 10));
  expect([await quotaOf(phone), await flagged(held[0])]).toEqual([100, undefined]);
});

test("holds the whole of an order with one unknown product until that is mapped", async () => {
  const phone = newPhone();
  const order = paidOrder(phone, {
    line_items: [orderLine("INV-100"), orderLine("", { product_id: 99 })],
  });
  await arrive(order);
  const { id: orderId, problem } = await flagged(order);
  expect([problem, await quotaOf(phone)]).toEqual(["unknown_product", undefined]);
  await admin.api.call(setPackages, { packages: [...PACKAGES, { product: "99", messages: "٥٠" }] });
  await admin.api.call(replayOrder, { orderId });
  expect(await quotaOf(phone)).toBe(150);
});

test("an order that the admin entered does not count again when it arrives, but can be refunded", async () => {
  const phone = newPhone();
  const order = paidOrder(phone);
  const entered = { number: order.id, name: "سعد", phone, product: "INV-100", quantity: 1 };
  expect(await admin.api.refusal(enterOrder, { ...entered, phone: "5" })).toBe("422 bad_phone");
  await admin.api.call(enterOrder, entered);
  expect(await admin.api.refusal(enterOrder, entered)).toBe("409 order_exists");
  await arrive(order);
  expect(await quotaOf(phone)).toBe(100);
  await arrive(refunded(order));
  expect(await quotaOf(phone)).toBe(0);
});

test("credits an order that a real shop sent as paid with no payment date", async () => {
  const sample = readFileSync(
    new URL("../../fixtures/shop/paid-without-date.json", import.meta.url),
  );
  await arrive(String(sample).replaceAll("2026-12-21", "2031-03-01"));
  expect(await quotaOf("+966551110026")).toBe(40);
});

test("credits an order whose product's name is cut in the middle of an emoji", async () => {
  const phone = newPhone();
  await arrive(
    paidOrder(phone, { line_items: [orderLine("INV-100", { name: `x${"💜".repeat(60)}` })] }),
  );
  expect(await quotaOf(phone)).toBe(100);
});

test("decodes the entities in a buyer's name", async () => {
  const phone = newPhone();
  await arrive(paidOrder(phone, { billing: { first_name: "سعد &amp; نورة", phone } }));
  expect((await accountOf(phone)).name).toBe("سعد & نورة");
});

test.each([
  [{ status: "pending" }, "unpaid", "pending", null],
  [{ status: "on-hold" }, "unpaid", "on_hold", null],
  [{ status: "failed" }, "unpaid", "failed", null],
  [{ status: "cancelled" }, "unpaid", "cancelled", null],
  [{ payment_method: "cod" }, "held", "cash_on_delivery", "cash_on_delivery"],
  [{ status: "shipped" }, "held", "unknown_status", "unknown_status"],
])(
  "lists an order with %j, and credits it when it is paid",
  async (fields, status, paymentState, problem) => {
    const phone = newPhone();
    const order = paidOrder(phone, { date_paid: null, ...fields });
    await arrive(order);
    const row = await listed(order);
    expect(row).toMatchObject({ status, paymentState, problem, phone });
    await admin.api.call(dismissOrder, { orderId: row.id });

    // Paid within the same second, and then the unpaid state again.
    for (const state of [{ ...order, status: "completed" }, order]) await arrive(state);
    expect([await quotaOf(phone), await flagged(order)]).toEqual([100, undefined]);
  },
);

test("an unpaid order that the admin credits or enters counts once, and outlives the shop's own cancelling", async () => {
  const phone = newPhone();
  const [credited, entered] = [1, 2].map(() =>
    paidOrder(phone, { status: "pending", date_paid: null }),
  );
  await arrive(credited, entered);
  await admin.api.call(replayOrder, { orderId: (await listed(credited)).id });
  await admin.api.call(enterOrder, {
    ...enterOrder.example,
    number: entered.id,
    phone,
    product: "INV-100",
  });
  for (const status of ["cancelled", "completed"]) {
    const minute = status === "cancelled" ? 10 : 20;
    await arrive(...[credited, entered].map((order) => minutesOn(order, minute, { status })));
    expect(await quotaOf(phone)).toBe(200);
  }
});

test("holds an order paid long before the shop was connected, which its oldest order dates", async () => {
  const phone = newPhone();
  const paidOn = (day) =>
    paidOrder(phone, { date_created_gmt: `${day}T08:00:00`, date_paid: null });
  const [old, recent] = [paidOn("2031-02-20"), paidOn("2031-02-25")];
  await arrive(old, recent);
  await arrive(minutesOn(old, 10, { status: "completed", date_paid: "2031-03-01T12:10:00" }));
  const { id: orderId, problem } = await flagged(old);
  expect([problem, await quotaOf(phone)]).toEqual(["paid_before_connection", 100]);
  await Promise.all([1, 2].map(() => admin.api.call(replayOrder, { orderId })));
  expect(await quotaOf(phone)).toBe(200);

  // As after an upgrade: there are orders from January, and no stored date.
  await app.db.delete(settings).where(eq(settings.key, "shop.connected_at"));
  await app.db
    .update(orders)
    .set({ createdAt: new Date("2031-01-01") })
    .where(eq(orders.id, orderId));
  await arrive(paidOn("2031-01-15"));
  expect(await quotaOf(phone)).toBe(300);
});

test("a held order is credited or dismissed, never both, and a dismissed one stays so", async () => {
  const [first, second] = [newPhone(), newPhone()];
  const [raced, dismissed] = [paidOrder("1"), paidOrder("2")];
  await arrive(raced, dismissed);
  const orderId = (await flagged(raced)).id;
  await Promise.all([
    ...[replayOrder, dismissOrder, replayOrder].map((route) =>
      admin.api.call(route, { orderId, phone: first }),
    ),
    arrive(raced),
  ]);
  expect([
    ["credited", 100],
    ["dismissed", undefined],
  ]).toContainEqual([(await listed(raced)).status, await quotaOf(first)]);

  await admin.api.call(dismissOrder, { orderId: (await flagged(dismissed)).id });
  await arrive(minutesOn(dismissed, 10, { status: "cancelled" }));
  await arrive(minutesOn(dismissed, 20, { billing: { phone: second } }));
  expect(await accountOf(second)).toBeUndefined();
});

test.each(["failed", "on-hold"])(
  "leaves a credited order that turns %s to the admin",
  async (status) => {
    const phone = newPhone();
    const order = paidOrder(phone, { date_paid: null });
    for (const state of [order, minutesOn(order, 10, { status }), order]) await arrive(state);
    const { id: orderId, problem } = await flagged(order);
    expect([problem, await quotaOf(phone)]).toEqual(["payment_doubted", 100]);
    await arrive(minutesOn(order, 20));
    await admin.api.call(takeBackOrder, { orderId });
    expect([await flagged(order), await quotaOf(phone)]).toEqual([undefined, 100]);

    await arrive(minutesOn(order, 30, { status }), paidOrder(phone));
    await Promise.all([1, 2].map(() => admin.api.call(takeBackOrder, { orderId })));
    expect([(await listed(order)).status, await quotaOf(phone)]).toEqual(["reversed", 100]);
  },
);

test("asks which country a local phone is in when it fits the buyer's and ours", async () => {
  const from = (country, phone) => paidOrder(phone, { billing: { phone, country } });
  const both = from("AE", "0501234567");
  await arrive(both, from("KW", "99123456"), from("AE", "+971501234568"));
  const { id: orderId, phoneChoices } = await flagged(both);
  expect(phoneChoices).toEqual(["+971501234567", "+966501234567"]);
  expect(await admin.api.refusal(replayOrder, { orderId })).toBe("422 ambiguous_phone");
  await admin.api.call(replayOrder, { orderId, phone: phoneChoices[1] });
  const phones = [...phoneChoices, "+96599123456", "+971501234568"];
  expect(await Promise.all(phones.map(quotaOf))).toEqual([undefined, 100, 100, 100]);
  expect(await alerts("orders-waiting")).toBe(1);
});

test("counts refused deliveries in one row a day, and alerts once a day", async () => {
  await admin.api.call(clearShopRefusals);
  await app.client().attempt(shopWebhook, {}, { bytes: "not from a shop" });
  expect((await admin.api.call(getShop)).refusals).toBeNull();
  await Promise.all(
    [1, 2, 3].map(() => deliver(app.url, paidOrder(newPhone()), { secret: "wrong" })),
  );
  expect((await admin.api.call(getShop)).refusals).toMatchObject({ count: 3 });
  expect([await app.db.$count(shopRefusals), await alerts("shop-refused")]).toEqual([1, 1]);
});

test("limits unsigned requests without ever holding back a signed one", async () => {
  const statuses = await Promise.all(
    Array.from({ length: 65 }, () => deliver(app.url, "{}", { secret: "wrong" })),
  );
  expect(statuses).toContain(429);
  await arrive("{}");
});

test("the sweep deletes old bodies, and processes one whose job was lost", async () => {
  const phone = newPhone();
  const body = app.ctx.secrets.seal("shop-delivery", JSON.stringify(paidOrder(phone)));
  await app.db
    .insert(shopDeliveries)
    .values({ shop: "", topic: "", body, receivedAt: app.clock.now() });
  app.clock.advance(15 * DAY);
  await app.runJob(sweepDeliveries);
  await expect.poll(() => quotaOf(phone)).toBe(100);
  expect([await app.db.$count(shopDeliveries), await app.db.$count(shopRefusals)]).toEqual([1, 0]);

  const unpaid = () => app.db.$count(orders, eq(orders.status, "unpaid"));
  expect(await unpaid()).toBeGreaterThan(0);
  app.clock.advance(16 * DAY);
  await app.runJob(sweepDeliveries);
  expect(await unpaid()).toBe(0);
});
