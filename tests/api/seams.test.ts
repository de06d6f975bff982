import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { packages } from "#server/business/billing/shop/shop-settings";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { connect } from "#server/platform/database";
import { writeSetting } from "#server/platform/settings";
import { sendInvitations } from "#server/wedding/campaigns/invitations/send-invitations";
import { cleanUpEvents } from "#server/wedding/cleanup/clean-up-events";
import { sweepChats } from "#server/wedding/replies/sweep-chats";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { getMe } from "#shared/routes/accounts/auth";
import { removeAccount, suspendAccount } from "#shared/routes/admin/accounts";
import { listOrders } from "#shared/routes/billing/shop";
import { updateEvent } from "#shared/routes/events";
import { clearAnswer, renameGuest } from "#shared/routes/guests/guests";
import { deleteGuests, updateGuests } from "#shared/routes/guests/selections";
import { answerInvite } from "#shared/routes/invitation/page";
import { addSystemNumber } from "#shared/routes/numbers/system-numbers";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { chats } from "#shared/schema/replies";
import { useApp } from "../support/app.ts";
import { planWedding } from "../support/campaigns.ts";
import { invitedGuest } from "../support/chats.ts";
import { linkNumber } from "../support/numbers.ts";
import { allSent, queue, tally } from "../support/outbox.ts";
import { guestRow, listGuest, newPhone, planEvent, signUp } from "../support/people.ts";
import { deliver, paidOrder, SHOP_SECRET } from "../support/shop.ts";

// With one connection, any work that takes a second inside its transaction waits on itself.
const app = useApp({
  env: { WOOCOMMERCE_WEBHOOK_SECRET: SHOP_SECRET },
  config: { DATABASE_POOL_SIZE: 1 },
});

describe("no transaction needs a second connection", () => {
  test("to store the first job of a new installation", async () => {
    expect(await deliver(app.url, "{}")).toBe(200);
  });

  test("to count a request for a pairing code", async () => {
    const admin = await signUp(app, { role: "admin" });
    expect((await admin.api.attempt(addSystemNumber, { phone: newPhone() })).status).toBe(200);
  });
});

async function invitedWithPasses() {
  const wedding = await planWedding(app, [{}], { details: { qrEntry: true } });
  await wedding.send();
  await wedding.settle("invitation");
  return wedding;
}

/** Holds `first` until `act` waits for it. Had `act` locked `then` already, they would deadlock. */
async function lockAround(first, act, then) {
  await using stack = new AsyncDisposableStack();
  const other = stack.adopt(await connect(app.settings.DATABASE_URL), (client) => client.end());
  await other.query(`begin; select from ${first} for no key update`);
  const acting = act();
  const waiters = "select from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))";
  await expect.poll(async () => (await other.query(waiters)).rowCount).toBeGreaterThan(0);
  await other.query(`select from ${then} for no key update nowait; commit`);
  await acting;
}

describe("an edit takes its locks in the order that sending does", () => {
  const EDITS = {
    renaming: [renameGuest, ({ id }) => ({ guestId: id, name: "هيفاء" })],
    "clearing an answer": [clearAnswer, ({ id }) => ({ guestId: id })],
    "a bulk edit": [updateGuests, ({ id }) => ({ guestIds: [id], table: "7" })],
    deleting: [deleteGuests, ({ id }) => ({ guestIds: [id] })],
  };
  const cases = Object.keys(EDITS).flatMap((edit) => [
    [edit, "events"],
    [edit, "outbox"],
  ]);

  test.for(cases)("%s holds no guest while it waits for a row of %s", async ([edit, table]) => {
    const { guests, send, call } = await planWedding(app);
    await send();
    const [route, argsFor] = EDITS[edit];
    await lockAround(table, () => call(route, argsFor(guests[0])), "guests");
  });
});

describe("the lock order holds for", () => {
  test.for([
    ["a suspension", suspendAccount],
    ["an account's deletion", removeAccount],
  ])("%s: messages before the account", async ([, route]) => {
    const admin = await signUp(app, { role: "admin" });
    const { host, send, queued } = await planWedding(app);
    await send();
    await lockAround("outbox", () => admin.api.call(route, { accountId: host.id }), "accounts");
    expect(await queued("invitation")).toEqual([]);
  });

  test("an answer: messages before the guest", async () => {
    const { guests, call, queued } = await invitedWithPasses();
    const { token } = await guestRow(app, guests[0]);
    await call(answerInvite, { token, attending: true });
    await lockAround("outbox", () => call(answerInvite, { token, attending: false }), "guests");
    expect(await queued("pass")).toEqual([]);
  });

  test("a message that returns to the queue: the event before the message", async () => {
    const { event, send, settle, queued } = await planWedding(app);
    await send();
    await settle("invitation", "sending");
    const requeue = () => moveMessages(app.ctx, eq(outbox.eventId, event.id), { status: "queued" });
    await lockAround("events", requeue, "outbox");
    expect(await queued("invitation")).toHaveLength(1);
  });

  test("deleting a guest: the account before the guest", async () => {
    const { guests, send, call, queued } = await planWedding(app);
    await send();
    await lockAround("accounts", () => call(deleteGuests, { guestIds: [guests[0].id] }), "guests");
    expect(await queued("invitation")).toEqual([]);
  });
});

test("a send that was under way when its host was suspended queues nothing", async () => {
  const admin = await signUp(app, { role: "admin" });
  const { host, event, messages } = await planWedding(app);
  await admin.api.call(suspendAccount, { accountId: host.id });
  await expect(sendInvitations(app.ctx, host.id, event.id)).rejects.toMatchObject({ status: 403 });
  expect(await messages("invitation")).toEqual([]);
});

test("a pass that waits follows edits, and is withdrawn with the answer behind it", async () => {
  const { guests, call, queued } = await invitedWithPasses();
  const [{ id: guestId, token }] = guests;
  await call(answerInvite, { token, attending: true });
  await call(renameGuest, { guestId, name: "هيفاء" });
  expect((await queued("pass"))[0].text).toContain("هيفاء");

  const { endsAt } = await call(updateEvent, { date: "2035-01-01" });
  expect(await queued("pass")).toMatchObject([{ expiresAt: new Date(endsAt) }]);
  await call(clearAnswer, { guestId });
  expect(await queued("pass")).toEqual([]);
});

test("one message that can never leave fails by itself, and does not pause its number", async () => {
  const host = await signUp(app);
  const number = await linkNumber(app, host);
  const phone = newPhone();
  await simulateFault(app.ctx, phone, "retry");
  const stuck = await queue(app, host, 1, { phone });
  const paused = async () =>
    (await app.db.select().from(numbers).where(eq(numbers.id, number.id)))[0].pauseReason;

  await expect
    .poll(async () => {
      app.clock.advance(10 * MINUTE);
      wakeSenders(app.ctx, host.id);
      return (await paused()) ?? (await tally(app, stuck));
    })
    .toEqual({ failed: 1 });
  await allSent(app, await queue(app, host, 1));
  expect((await host.api.call(getMe)).messagesSent).toBe(1);
});

test("the admin is shown a paid order whose access code never reached its buyer", async () => {
  const admin = await signUp(app, { role: "admin" });
  await linkNumber(app, null);
  await writeSetting(app.ctx, packages, [{ product: "INV-100", messages: 100 }]);
  const phone = newPhone();
  await simulateFault(app.ctx, phone, "not_on_whatsapp");
  await deliver(app.url, paidOrder(phone));
  await expect
    .poll(async () => (await admin.api.call(listOrders, { needsAdmin: true })).items)
    .toMatchObject([{ phone, status: "credited", problem: "welcome_lost" }]);
});

test("a guest of two events leaves nothing with their host once both are cleaned up", async () => {
  const [host, stranger] = [await signUp(app), await signUp(app)];
  const number = await linkNumber(app, host);
  const [henna, wedding] = [await planEvent(app, host), await planEvent(app, host)];
  const { phone } = await invitedGuest(app, host, henna);
  const guest = await invitedGuest(app, host, wedding, { phone });
  expect(await guest.says("سأحضر")).toEqual([expect.stringContaining("أي مناسبة")]);
  await listGuest(app, stranger, await planEvent(app, stranger, { date: "2040-01-01" }), { phone });

  for (const days of [1, 2]) {
    app.clock.set(Date.parse(wedding.endsAt) + days * DAY + HOUR);
    for (const job of [cleanUpEvents, sweepChats]) await app.runJob(job);
  }
  expect({
    messages: await app.db.$count(outbox, eq(outbox.phone, phone)),
    chats: await app.db.$count(chats, eq(chats.numberId, number.id)),
  }).toEqual({ messages: 0, chats: 0 });
});
