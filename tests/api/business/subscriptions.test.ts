import { eq } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { sweepInvoices } from "#server/business/billing/gateway/check-payment";
import { gatewayUrl } from "#server/business/billing/gateway/myfatoorah";
import { addMonth } from "#server/business/billing/subscriptions/add-month";
import { watchSubscriptions } from "#server/business/billing/subscriptions/watch-subscriptions";
import { DAY, HOUR } from "#shared/basics/dates";
import { getMe } from "#shared/routes/accounts/auth";
import {
  confirmPayment,
  getGateway,
  setGateway,
  testGateway,
} from "#shared/routes/billing/gateway";
import {
  cancelSubscription,
  gatewayWebhook,
  getSubscription,
  initiatePayment,
  listPayments,
  paymentCallback,
} from "#shared/routes/billing/subscription";
import { listJobRuns } from "#shared/routes/operations/jobs";
import { accounts } from "#shared/schema/accounts";
import { halls } from "#shared/schema/halls";
import { outbox } from "#shared/schema/outbox";
import { settings } from "#shared/schema/platform";
import { useApp } from "../../support/app.ts";
import { GATEWAY, gatewaySignature, useMyFatoorah } from "../../support/myfatoorah.ts";
import { signUp } from "../../support/people.ts";

const gateway = useMyFatoorah();
const app = useApp(() => ({ env: { MYFATOORAH_URL: gateway.url, LOG_LEVEL: "silent" } }));
let admin = null;

beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
  await admin.api.call(setGateway, GATEWAY);
});

const expiryOf = async (hall) =>
  (await app.db.select().from(halls).where(eq(halls.id, hall.id)))[0].subscriptionEndsAt;
const statusesOf = async (hall) =>
  (await hall.api.call(listPayments)).items.map(({ status }) => status);
const noticesTo = ({ phone }) =>
  app.db.select().from(outbox).where(eq(outbox.phone, phone)).orderBy(outbox.position);

/** A hall that has been handed a payment page. */
async function payingHall() {
  const hall = await signUp(app, { role: "hall" });
  await hall.api.call(initiatePayment, { paymentMethodId: 6 });
  return { ...hall, expiry: await expiryOf(hall) };
}

async function comeBack({ paymentId }) {
  const { headers } = await app.client().attempt(paymentCallback, { paymentId });
  return headers.get("location").replace("/hall/billing?payment=", "");
}

async function notify(body, signature) {
  const bytes = typeof body === "string" ? body : JSON.stringify(body);
  return (
    await app
      .client()
      .attempt(gatewayWebhook, {}, { bytes, headers: { "myfatoorah-signature": signature } })
  ).status;
}

test("a signed version 2 webhook settles a payment whose payer closed the tab", async () => {
  const hall = await payingHall();
  gateway.attempt();
  const event = {
    Event: { Code: 1, Name: "PAYMENT_STATUS_CHANGED" },
    Data: {
      Invoice: { Id: "7001234", Status: "PAID", ExternalIdentifier: null },
      Transaction: { Status: "SUCCESS", PaymentId: "07077001234000000001" },
    },
  };
  expect(await notify(event, gatewaySignature("another message"))).toBe(401);
  expect(await notify(event, "4UBBk8hCXt3RZAQMVkQkZziEXoj2kdWEG5g6PGAsRqo=")).toBe(200);
  await expect.poll(() => expiryOf(hall)).toEqual(addMonth(hall.expiry));
});

test("a version 1 webhook is signed over its keys sorted without regard to case", async () => {
  const hall = await payingHall();
  const { InvoiceId } = gateway.attempt().invoice;
  const body = `{"EventType":1,"Event":"TransactionsStatusChanged","Data":{"PayCurrency":"SAR","PAYMENTID":"07","InvoiceId":${InvoiceId},"Value":12.50,"CustomerName":"قاعة","CustomerEmail":null}}`;
  expect(
    await notify(
      body,
      gatewaySignature(
        `CustomerEmail=,CustomerName=قاعة,InvoiceId=${InvoiceId},PayCurrency=SAR,PAYMENTID=07,Value=12.50`,
      ),
    ),
  ).toBe(200);
  await expect.poll(() => statusesOf(hall)).toEqual(["paid"]);
});

test("offers the hosted methods, and adds one month however many ways the news comes", async () => {
  const hall = await payingHall();
  expect((await hall.api.call(initiatePayment)).methods.map(({ name }) => name)).toEqual([
    "مدى",
    "فيزا / ماستر",
  ]);
  const declined = gateway.attempt("Failed");
  expect([await comeBack(declined), await expiryOf(hall)]).toEqual(["failed", hall.expiry]);

  const paid = gateway.attempt();
  const invoiceId = paid.invoice.CustomerReference;
  const [outcomes] = await Promise.all([
    Promise.all([paid, paid, declined].map(comeBack)),
    app.runJob(sweepInvoices),
    admin.api.call(confirmPayment, { hallId: hall.id, invoiceId }),
  ]);
  expect([outcomes, await expiryOf(hall)]).toEqual([
    ["paid", "paid", "paid"],
    addMonth(hall.expiry),
  ]);
});

test.each([
  { InvoiceDisplayValue: "1.250 SR" },
  { InvoiceDisplayValue: "1,250.000 KD" },
  { CustomerReference: "not ours" },
])("leaves a payment with %j to the admin", async (difference) => {
  const hall = await payingHall();
  const paid = gateway.attempt();
  Object.assign(paid.invoice, difference);
  expect([await comeBack(paid), await statusesOf(hall), await expiryOf(hall)]).toEqual([
    "pending",
    ["disputed"],
    hall.expiry,
  ]);
  expect((await noticesTo(admin)).at(-1).text).toContain(String(paid.invoice.InvoiceId));
});

test("answers 200 to the kinds of event that it ignores, however they are signed", async () => {
  for (const event of [
    { Event: { Code: 3 }, Data: {} },
    { EventType: 6, Data: { Deposit: {} } },
  ])
    expect(await notify(event, gatewaySignature("their own way"))).toBe(200);
  expect(await notify({ Data: {} }, "")).toBe(401);
});

test("tells the admin once of an invoice that is paid a second time, and adds one month", async () => {
  const hall = await payingHall();
  await comeBack(gateway.attempt());
  const second = gateway.attempt();
  const { InvoiceId } = Object.assign(second.invoice, { InvoiceStatus: "DuplicatePayment" });
  await notify({ EventType: 1, Data: { InvoiceId } }, gatewaySignature(`InvoiceId=${InvoiceId}`));
  await expect
    .poll(() => hall.api.call(listPayments))
    .toMatchObject({ items: [{ paidTwice: true }] });
  await comeBack(second);
  const told = (await noticesTo(admin)).filter(({ text }) => text.includes(String(InvoiceId)));
  expect([told.length, await expiryOf(hall)]).toEqual([1, addMonth(hall.expiry)]);
});

test("credits nothing for a paid invoice that is not ours", async () => {
  gateway.invoices.push({
    InvoiceId: 42,
    InvoiceDisplayValue: "1,250.000 SR",
    InvoiceTransactions: [],
  });
  expect(await comeBack(gateway.attempt())).toBe("failed");
});

test("the sweep settles what an outage left open, shows its error, and lets the unpaid lapse", async () => {
  const idle = await payingHall();
  const hall = await payingHall();
  const paid = gateway.attempt();
  paid.invoice.InvoiceStatus = "DuplicatePayment";
  gateway.failures.push(...Array(3).fill([503, "<html>Service Unavailable</html>"]));
  expect(await comeBack(paid)).toBe("pending");
  await expect(app.runJob(sweepInvoices)).rejects.toThrow("503");
  expect((await admin.api.call(listJobRuns)).items[0]).toMatchObject({
    name: sweepInvoices.name,
    lastError: expect.stringContaining("503"),
  });

  app.clock.advance(5 * DAY);
  await app.runJob(sweepInvoices);
  expect([await statusesOf(hall), await statusesOf(idle)]).toEqual([["paid"], ["lapsed"]]);
});

test.each([
  [401, "", "المفتاح مرفوض"],
  [
    200,
    { IsSuccess: false, FieldsErrors: [{ Name: "CurrencyIso", Error: "unknown" }] },
    "CurrencyIso: unknown",
  ],
  [200, { IsSuccess: false, Data: { ErrorMessage: "account closed" } }, "account closed"],
  [403, { Message: "no permission" }, "no permission"],
  [200, "", "رد غير مفهوم"],
  [200, { IsSuccess: true, Data: {} }, "الرد ناقص"],
])("names the cause when the gateway answers %i %j", async (status, body, cause) => {
  gateway.failures.push([status, body]);
  expect(await admin.api.attempt(testGateway)).toMatchObject({
    status: 502,
    body: { error: { message: expect.stringContaining(cause) } },
  });
});

test("keeps the token encrypted, never shows it, and knows each country's host", async () => {
  await admin.api.call(setGateway, { country: "SAU", live: false, amount: "١٢٥٠" });
  expect((await admin.api.call(testGateway)).methods).toHaveLength(2);
  expect(
    JSON.stringify([await admin.api.call(getGateway), await app.db.select().from(settings)]),
  ).not.toContain(GATEWAY.token);
  const hosts = [
    [false, "SAU"],
    [true, "SAU"],
    [true, "BHR"],
  ].map(([live, country]) => new URL(gatewayUrl({ live, country })).host.split(".")[0]);
  expect(hosts).toEqual(["apitest", "api-sa", "api"]);
});

test("the admin's confirmation counts once, and lifts no suspension but that for non-payment", async () => {
  const hall = await signUp(app, { role: "hall" });
  const expiry = await expiryOf(hall);
  await app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, hall.id));
  const payment = { hallId: hall.id, invoiceId: crypto.randomUUID() };
  await Promise.all([1, 2, 3].map(() => admin.api.call(confirmPayment, payment)));
  expect(await expiryOf(hall)).toEqual(addMonth(expiry));
  expect(await app.db.select().from(accounts).where(eq(accounts.id, hall.id))).toMatchObject([
    { suspension: "admin" },
  ]);
});

test("cancelling tells the admin once and keeps what was paid for", async () => {
  const hall = await payingHall();
  const before = (await noticesTo(admin)).length;
  await hall.api.call(cancelSubscription);
  expect(await hall.api.call(cancelSubscription)).toMatchObject({
    cancelled: true,
    endsAt: hall.expiry.toISOString(),
  });
  expect(await noticesTo(admin)).toHaveLength(before + 1);
});

test("a whole subscription: offered, told, warned, suspended, paid, and afresh", async () => {
  const hall = await signUp(app, { role: "hall" });
  await app.db.update(halls).set({ venue: "قصر المرجان" }).where(eq(halls.id, hall.id));
  async function at(days) {
    app.clock.set((await expiryOf(hall)).getTime() + days * DAY + HOUR);
    await Promise.all([1, 2].map(() => app.runJob(watchSubscriptions)));
    const toAdmin = (await noticesTo(admin)).filter(({ text }) => text.includes("قصر المرجان"));
    return [
      (await hall.api.call(getSubscription)).renewalDue,
      toAdmin.length,
      (await noticesTo(hall)).length,
      (await hall.api.call(getMe)).hold,
    ];
  }
  expect(await at(-15)).toEqual([false, 0, 0, null]);
  expect(await at(-14)).toEqual([true, 0, 0, null]);
  expect(await at(-3)).toEqual([true, 1, 0, null]);
  expect(await at(1)).toEqual([true, 1, 0, null]);
  expect(await at(2)).toEqual([true, 1, 1, null]);
  expect(await at(4)).toEqual([true, 1, 1, null]);
  expect(await at(5)).toEqual([true, 2, 2, "unpaid"]);

  const today = app.clock.now();
  await hall.api.call(initiatePayment, { paymentMethodId: 2 });
  await comeBack(gateway.attempt());
  expect((await expiryOf(hall)).toISOString().slice(0, 10)).toBe(
    addMonth(today).toISOString().slice(0, 10),
  );
  expect((await hall.api.call(getMe)).hold).toBeNull();
  expect((await noticesTo(hall)).map(({ status }) => status)).toEqual(["cancelled", "cancelled"]);
  expect(await at(2)).toEqual([true, 3, 3, null]);
});
