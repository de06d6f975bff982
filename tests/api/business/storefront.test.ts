import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { sweepInvoices } from "#server/business/billing/gateway/check-payment";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { chargeInvitations } from "#server/ledger/quota/invitation-charges";
import { inTransaction } from "#server/platform/context";
import { retireHost } from "#server/wedding/cleanup/retire-host";
import { DAY, dayOf } from "#shared/basics/dates";
import { rankPackages } from "#shared/business/storefront";
import { getMe } from "#shared/routes/accounts/auth";
import { confirmPayment, listInvoices, setGateway } from "#shared/routes/billing/gateway";
import {
  gatewayWebhook,
  getSubscription,
  initiatePayment,
  listPayments,
  paymentCallback,
} from "#shared/routes/billing/subscription";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { answerForGuest, listGuests } from "#shared/routes/guests/guests";
import { payForLinks } from "#shared/routes/links";
import {
  confirmPurchase,
  createPackage,
  listAllPurchases,
  lookUpPurchase,
  refundPurchase,
  updatePackage,
} from "#shared/routes/storefront/admin";
import { listPackages } from "#shared/routes/storefront/packages";
import {
  getPurchase,
  listPurchases,
  purchaseCallback,
  startPurchase,
} from "#shared/routes/storefront/purchases";
import { getSales } from "#shared/routes/storefront/sales";
import { accounts } from "#shared/schema/accounts";
import { invoices } from "#shared/schema/billing";
import { outbox } from "#shared/schema/outbox";
import { dailySpending } from "#shared/schema/spending";
import { purchases } from "#shared/schema/storefront";
import { useApp } from "../../support/app.ts";
import { many } from "../../support/campaigns.ts";
import { GATEWAY, gatewaySignature, useMyFatoorah } from "../../support/myfatoorah.ts";
import { listGuest, planEvent, signUp } from "../../support/people.ts";
import { BEHIND_PROXY, visitor } from "../../support/sign-in.ts";

const gateway = useMyFatoorah();
const app = useApp(() => ({
  env: { ...BEHIND_PROXY.env, MYFATOORAH_URL: gateway.url, LOG_LEVEL: "silent" },
}));

/** Real payments, and no price for a hall's month. */
const LIVE = { ...GATEWAY, live: true, amount: undefined };
let admin = null;
let hundred = null;

const sell = (terms) => admin.api.call(createPackage, { ...createPackage.example, ...terms });

beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
  hundred = await sell({ messages: 100, price: 149 });
});
beforeEach(() => admin.api.call(setGateway, LIVE));

const quotaOf = async ({ id }) =>
  (await app.db.select().from(accounts).where(eq(accounts.id, id)))[0]?.messageQuota;
const asAdminSees = async ({ invoiceId }) =>
  (await admin.api.call(listAllPurchases)).items.find(({ id }) => id === invoiceId);
const setBalance = ({ id }, balance) =>
  changeQuota(app.ctx, {
    accountId: id,
    kind: "adjustment",
    cause: randomUUID(),
    to: () => balance,
  });
const noticesAbout = async ({ invoice }) =>
  (await app.db.select().from(outbox).where(eq(outbox.phone, admin.phone)))
    .map(({ text }) => text)
    .filter((text) => text.includes(invoice.InvoiceId));

/** An account with no quota that has been handed a payment page. */
async function buyer({ offer = hundred, returnTo, ...fields } = {}) {
  const account = await signUp(app, { messageQuota: 0, ...fields });
  const started = await account.api.call(startPurchase, { packageId: offer.id, returnTo });
  const invoice = gateway.invoices.at(-1);
  return { ...account, ...started, invoice, pay: (how) => gateway.attempt(how, invoice) };
}

async function comeBack({ invoiceId }, paymentId) {
  const { headers } = await visitor(app).attempt(purchaseCallback, { invoiceId, paymentId });
  return headers.get("location").replace(`purchase=${invoiceId}&`, "");
}

function webhook({ invoice: { InvoiceId, UserDefinedField } }) {
  const bytes = JSON.stringify({ EventType: 1, Data: { InvoiceId, UserDefinedField } });
  const signature = gatewaySignature(`InvoiceId=${InvoiceId},UserDefinedField=${UserDefinedField}`);
  return app
    .client()
    .call(gatewayWebhook, {}, { bytes, headers: { "myfatoorah-signature": signature } });
}

/** As a backup made before the purchase began has it. */
async function loseInRestore({ invoiceId }) {
  await app.db.delete(purchases).where(eq(purchases.id, invoiceId));
  await app.db.delete(invoices).where(eq(invoices.id, invoiceId));
}

test("credits once when callbacks, the webhook and the sweep race, on the terms it began with", async () => {
  const offer = await sell({ messages: 300, price: 249.5 });
  const host = await buyer({ offer, messageQuota: 7, returnTo: "/dashboard/settings?review=1" });
  expect(host.invoice.asked).toMatchObject({ InvoiceValue: 249.5, NotificationOption: "LNK" });
  const changed = { ...offer, packageId: offer.id, messages: 5, price: 1, retired: true };
  await admin.api.call(updatePackage, changed);
  expect(await host.api.refusal(startPurchase, { packageId: offer.id })).toBe("404 not_found");

  host.pay();
  const [first, second] = await Promise.all([
    comeBack(host),
    comeBack(host),
    webhook(host),
    sweepInvoices.run(app.ctx),
  ]);
  expect([first, second]).toEqual(Array(2).fill("/dashboard/settings?review=1&payment=paid"));
  await admin.api.call(confirmPurchase, { invoiceId: host.invoiceId });
  expect(await quotaOf(host)).toBe(307);
  expect((await host.api.call(listPurchases)).items).toMatchObject([
    { messages: 300, amount: 249.5, currency: "SAR", status: "paid", isTest: false },
  ]);
  expect((await admin.api.call(listInvoices)).total).toBe(0);
});

test("a declined, an unfinished and an unanswered payment come back to the same screen", async () => {
  const host = await buyer();
  host.pay("Failed");
  expect(await comeBack(host)).toBe("/dashboard?payment=failed");
  gateway.failures.push([503, "down"]);
  expect(await comeBack(host)).toBe("/dashboard?payment=pending");
  host.pay("InProgress");
  expect(await comeBack(host)).toBe("/dashboard?payment=pending");
  expect(await quotaOf(host)).toBe(0);
});

test.each(["https://elsewhere.example", "//elsewhere.example", "/dashboard/../..//a", "/hall\\a"])(
  "never comes back to %s",
  async (returnTo) => {
    const { status } = await admin.api.attempt(startPurchase, { packageId: hundred.id, returnTo });
    expect(status).toBe(422);
  },
);

test("with the tab closed, the webhook, the sweep or the next try to buy settles it", async () => {
  const [told, swept, eager] = [await buyer(), await buyer(), await buyer()];
  for (const host of [told, swept, eager]) host.pay();
  await webhook(told);
  await expect.poll(() => quotaOf(told)).toBe(100);
  expect(await eager.api.refusal(startPurchase, { packageId: hundred.id })).toBe(
    "409 already_paid",
  );
  expect([await quotaOf(swept), await quotaOf(eager)]).toEqual([0, 100]);

  await app.db.update(accounts).set({ suspension: "admin" }).where(eq(accounts.id, swept.id));
  await sweepInvoices.run(app.ctx);
  expect(await quotaOf(swept)).toBe(100);
});

test("an invoice is still checked with its own key after the admin changes the gateway", async () => {
  const [back, swept] = [await buyer(), await buyer()];
  await admin.api.call(setGateway, { ...LIVE, country: "KWT", token: "another-key" });
  for (const host of [back, swept]) host.pay();
  expect(await comeBack(back)).toBe("/dashboard?payment=paid");
  await sweepInvoices.run(app.ctx);
  expect([await quotaOf(back), await quotaOf(swept)]).toEqual([100, 100]);
});

test("a payment that differs waits for the admin, and one made twice is flagged", async () => {
  const host = await buyer();
  host.pay().invoice.InvoiceDisplayValue = "14.900 SR";
  expect(await comeBack(host)).toBe("/dashboard?payment=pending");
  expect(await asAdminSees(host)).toMatchObject({ status: "held", holdReason: "differs" });
  expect(await quotaOf(host)).toBe(0);
  const { id: hallId } = await signUp(app, { role: "hall" });
  const { invoiceId } = host;
  expect(await admin.api.refusal(confirmPayment, { hallId, invoiceId })).toBe("404 not_found");

  await admin.api.call(confirmPurchase, { invoiceId });
  host.pay();
  await comeBack(host);
  await comeBack(host);
  expect(await asAdminSees(host)).toMatchObject({ status: "paid", paidTwice: true });
  expect(await quotaOf(host)).toBe(100);
  expect(await noticesAbout(host)).toEqual(
    Array(2).fill(expect.stringMatching(/admin\/packages$/)),
  );
});

test("a test payment gives no quota until the admin says so, and none once it is closed", async () => {
  await admin.api.call(setGateway, { ...LIVE, live: false });
  expect((await visitor(app).call(listPackages)).payment).toBe("test");
  const host = await buyer();
  host.pay();
  await comeBack(host);
  expect(await asAdminSees(host)).toMatchObject({ holdReason: "test_payment", isTest: true });

  const { invoiceId } = host;
  expect((await admin.api.call(refundPurchase, { invoiceId })).takenBack).toBe(0);
  expect(await admin.api.refusal(confirmPurchase, { invoiceId })).toBe("409 purchase_refunded");
  expect(await quotaOf(host)).toBe(0);
});

test("cleanup spares a buyer, and a deleted buyer's payment waits for the admin", async () => {
  const host = await buyer();
  await inTransaction(app.ctx, (tx) => retireHost(tx, host.id));
  expect(await quotaOf(host)).toBe(0);

  await deleteAccount(app.ctx, host.id);
  host.pay();
  await sweepInvoices.run(app.ctx);
  expect(await asAdminSees(host)).toMatchObject({ holdReason: "account_gone", buyerName: null });
  const { invoiceId, phone } = host;
  expect(await admin.api.refusal(confirmPurchase, { invoiceId })).toBe("422 account_gone");
  const again = await signUp(app, { phone, messageQuota: 0 });
  await admin.api.call(confirmPurchase, { invoiceId, phone });
  expect(await quotaOf(again)).toBe(100);
  expect((await again.api.call(getPurchase, { invoiceId })).status).toBe("paid");
});

test("a buyer who became unlimited meanwhile stays so, and the payment is held", async () => {
  const host = await buyer();
  await setBalance(host, { messageQuota: -1 });
  host.pay();
  await comeBack(host);
  expect([await quotaOf(host), (await asAdminSees(host)).holdReason]).toEqual([-1, "unlimited"]);
});

test("an invoice that a restore lost is found by its callback, its webhook or its number", async () => {
  const [back, told, asked, forged] = [await buyer(), await buyer(), await buyer(), await buyer()];
  for (const host of [back, told, asked, forged]) await loseInRestore(host);
  const lookUp = (host) =>
    admin.api.attempt(lookUpPurchase, { gatewayId: `${host.pay().invoice.InvoiceId}` });

  expect(await comeBack(back, back.pay().paymentId)).toBe("/dashboard?payment=paid");
  told.pay();
  await webhook(told);
  expect((await lookUp(asked)).body).toMatchObject({ id: asked.invoiceId, status: "paid" });
  for (const host of [back, told, asked]) await expect.poll(() => quotaOf(host)).toBe(100);

  forged.invoice.UserDefinedField = forged.invoice.UserDefinedField.replace(".100_", ".900_");
  expect((await lookUp(forged)).body.error.code).toBe("not_a_purchase");
  expect(await quotaOf(forged)).toBe(0);
});

test("a hall's month is found again in the same way, and needs a price", async () => {
  const hall = await signUp(app, { role: "hall" });
  expect((await hall.api.call(getSubscription)).price).toBeNull();
  expect(await hall.api.refusal(initiatePayment, { paymentMethodId: 6 })).toBe("409 price_not_set");

  await admin.api.call(setGateway, { ...LIVE, amount: 299 });
  await hall.api.call(initiatePayment, { paymentMethodId: 6 });
  await app.db.delete(invoices).where(eq(invoices.hallId, hall.id));
  await visitor(app).attempt(paymentCallback, { paymentId: gateway.attempt().paymentId });
  expect((await hall.api.call(listPayments)).items).toMatchObject([
    { status: "paid", amount: 299 },
  ]);
});

test("a refund takes back what is left, once, and later news of the payment gives nothing", async () => {
  const host = await buyer();
  const { invoiceId } = host;
  expect(await admin.api.refusal(refundPurchase, { invoiceId })).toBe("409 purchase_unpaid");
  host.pay();
  await comeBack(host);
  await setBalance(host, { messagesSent: 30 });
  const refunds = await Promise.all(
    [1, 2].map(() => admin.api.call(refundPurchase, { invoiceId })),
  );
  expect(refunds).toMatchObject(Array(2).fill({ status: "refunded", takenBack: 70 }));
  await comeBack(host);
  expect(await quotaOf(host)).toBe(30);
});

test("a hall buys for its pool from its own list, and its client cannot buy", async () => {
  const offer = await sell({ audience: "hall", messages: 2000, price: 999 });
  const hall = await buyer({ offer, role: "hall", messageQuota: 50 });
  hall.pay();
  expect(await comeBack(hall)).toBe("/hall?payment=paid");
  expect(await quotaOf(hall)).toBe(2050);

  const [host, client] = [await signUp(app), await signUp(app, { hallId: hall.id })];
  const [forHosts, forHalls] = [{ packageId: hundred.id }, { packageId: offer.id }];
  expect(await hall.api.refusal(startPurchase, forHosts)).toBe("404 not_found");
  expect(await host.api.refusal(startPurchase, forHalls)).toBe("404 not_found");
  expect(await client.api.refusal(startPurchase, forHosts)).toBe("403 ask_your_hall");
  expect((await visitor(app).call(listPackages)).items.map(({ id }) => id)).toEqual([hundred.id]);
});

test("dinars take three decimals, and a price in riyals is not sold for dinars", async () => {
  const fine = { ...createPackage.example, price: "١٢٫٣٤٥" };
  expect((await admin.api.attempt(createPackage, fine)).body.error.fields).toEqual({
    price: "خانتان عشريتان على الأكثر",
  });
  await admin.api.call(setGateway, { ...LIVE, country: "KWT" });
  const offer = await sell(fine);
  expect((await visitor(app).call(listPackages)).items).toMatchObject([
    { price: 12.345, currency: "KWD" },
  ]);
  const host = await buyer({ offer });
  host.pay();
  await comeBack(host);
  expect(await quotaOf(host)).toBe(100);
});

test("the smallest package that is enough comes first, or else the largest", () => {
  const offers = [800, 100, 300].map((messages) => ({ messages, price: messages }));
  const sizes = (short) => rankPackages(offers, short).map(({ messages }) => messages);
  expect([sizes(0), sizes(300), sizes(301), sizes(900)]).toEqual([
    [100, 300, 800],
    [300, 800, 100],
    [800, 300, 100],
    [800, 300, 100],
  ]);
});

test("the admin's figures count real money by period, and outlive the accounts", async () => {
  const veteran = await signUp(app);
  await chargeInvitations(app.ctx, veteran.id, [randomUUID()]);
  app.clock.advance(40 * DAY);
  await chargeInvitations(app.ctx, veteran.id, [randomUUID()]);
  async function paidBuyer() {
    const host = await buyer();
    host.pay();
    await comeBack(host);
    return host;
  }
  const [kept, { invoiceId }] = [await paidBuyer(), await paidBuyer()];
  await admin.api.call(refundPurchase, { invoiceId });
  await recordAudit(app.ctx, { action: "account.signed_up", actor: kept });
  await chargeInvitations(app.ctx, kept.id, [randomUUID(), randomUUID()]);
  await deleteAccount(app.ctx, kept.id);
  await admin.api.call(setGateway, GATEWAY);
  await admin.api.call(confirmPurchase, { invoiceId: (await paidBuyer()).invoiceId });
  const hall = await signUp(app, { role: "hall" });
  await admin.api.call(confirmPayment, { hallId: hall.id, invoiceId: randomUUID() });
  const today = dayOf(app.clock.now());
  await app.db.insert(dailySpending).values({ day: today, amount: 12_345 });

  const counts = { signUps: 1, firstSends: 1, purchases: 1 };
  const figures = { ...counts, packageRevenue: 149, subscriptionRevenue: 1250, cost: 12.345 };
  const daily = await admin.api.call(getSales);
  expect(daily).toMatchObject({ currency: "SAR", total: figures, otherRevenue: [] });
  expect(daily.periods.at(-1)).toEqual({ start: today, ...figures });

  const monthly = await admin.api.call(getSales, { by: "month" });
  expect(monthly.periods).toHaveLength(12);
  expect(monthly.periods.at(-1)).toEqual({ start: today.replace(/\d\d$/, "01"), ...figures });
  expect(monthly.total.firstSends).toBe(2);
  expect(monthly.otherRevenue).toEqual([{ currency: "KWD", amount: 12.345 }]);
});

test("a refund closes the links that the package paid for, unanswered ones first", async () => {
  const offer = await sell({ messages: 3 });
  const host = await buyer({ offer, messageQuota: 3, signedUpAt: app.clock.now() });
  await admin.api.call(updatePackage, { ...offer, packageId: offer.id, retired: true });
  host.pay();
  await comeBack(host);
  const event = await planEvent(app, host);
  const call = (route, args) => host.api.call(route, { eventId: event.id, ...args });
  const listed = [];
  for (const guest of many(5)) listed.push(await listGuest(app, host, event, guest));
  await listGuest(app, host, event, { name: "هند", phone: listed[2].phone, sharesPhone: true });
  await call(payForLinks);
  await call(sendInvitations, { guestIds: [listed[4].id] });
  await call(answerForGuest, { guestId: listed[3].id, attending: true });

  const { invoiceId } = host;
  expect((await admin.api.call(refundPurchase, { invoiceId })).takenBack).toBe(3);
  const works = (await call(listGuests)).items.map(({ linkWorks }) => linkWorks);
  expect(works).toEqual([true, false, false, true, true, false]);
  expect(await host.api.call(getMe)).toMatchObject({ messageQuota: 3, messagesRemaining: 0 });
});

test("an invoice that no key can check for a week is handed to the admin, once", async () => {
  const host = await buyer();
  await admin.api.call(setGateway, { ...LIVE, token: "another-merchant" });
  await expect(sweepInvoices.run(app.ctx)).rejects.toThrow("المفتاح مرفوض");
  app.clock.advance(8 * DAY);
  for (const _ of [1, 2]) await sweepInvoices.run(app.ctx);
  expect((await asAdminSees(host)).status).toBe("lapsed");
  expect(await noticesAbout(host)).toHaveLength(1);
});
