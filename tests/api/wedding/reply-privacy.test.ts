import { eq, isNotNull } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { simulateReply } from "#server/messaging/channels/simulator/simulate-reply";
import { messageHeard } from "#server/messaging/manager/signals";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { unlinkHostNumbers } from "#server/messaging/numbers/linking/unlink-number";
import { optedOutPhones } from "#server/messaging/outbox/messages/opt-outs";
import { emit, on } from "#server/platform/signals";
import { guestAnswered } from "#server/wedding/guests/signals";
import { sweepChats } from "#server/wedding/replies/sweep-chats";
import { DAY, later, MINUTE } from "#shared/basics/dates";
import { smsReaches } from "#shared/messaging/sms/rules";
import { addGuest, deleteGuest, updateGuest } from "#shared/routes/guests/guests";
import { numbers } from "#shared/schema/numbers";
import { outbox } from "#shared/schema/outbox";
import { chats, heardMessages, inboxReplies } from "#shared/schema/replies";
import { startApp, useApp } from "../../support/app.ts";
import { chatSettled, invitedGuest } from "../../support/chats.ts";
import { linkNumber } from "../../support/numbers.ts";
import { listGuest, newPhone, planEvent, signUp } from "../../support/people.ts";

const failOnceFor = new Set();
const saboteur = on(guestAnswered, async (_ctx, { guest }) => {
  if (failOnceFor.delete(guest.id)) throw new Error("failed on purpose");
});
const app = useApp({ extras: [{ listeners: [saboteur] }] });
let host = null;
let number = null;
let event = null;

beforeAll(async () => {
  host = await signUp(app);
  number = await linkNumber(app, host);
  event = await planEvent(app, host);
});

const invite = (details) => invitedGuest(app, host, event, details);
const hostTypes = { text: "هلا والله", fromOwner: true };

function hear(message, ctx = app.ctx) {
  const defaults = { id: crypto.randomUUID(), fromOwner: false, at: app.clock.now() };
  return emit(ctx, messageHeard, { number, message: { ...defaults, ...message } });
}

test("a phone in an unknown range, once confirmed, can be invited, answer and be edited", async () => {
  const details = { name: "أم زياد", phone: "0529000101" };
  const refused = await host.api.attempt(addGuest, { eventId: event.id, ...details });
  expect(refused.body.error).toMatchObject({ code: "invalid_phone", canConfirm: true });

  const guest = await invite({ ...details, confirmPhone: true });
  await guest.says("1");
  expect([guest.phone, await guest.answer()]).toEqual(["+966529000101", 1]);
  expect(smsReaches({ countries: ["SA"] }, guest.phone)).toBe(true);

  const edit = (change) => host.api.attempt(updateGuest, { guestId: guest.id, ...change });
  expect((await edit({ ...details, seats: 2 })).body).toMatchObject({ seats: 2, rsvp: "accepted" });
  expect((await edit({ phone: "0529000102" })).status).toBe(422);
  expect((await edit({ phone: "05290", confirmPhone: true })).status).toBe(422);
  expect((await edit({ phone: "0529000102", confirmPhone: true })).body.phone).toBe(
    "+966529000102",
  );
});

describe("on the host's own number", () => {
  test("a stranger, and a guest not yet invited, leave no trace", async () => {
    for (const from of [newPhone(), (await listGuest(app, host, event)).phone]) {
      await simulateReply(app.ctx, { from, text: "1", numberId: number.id });
      expect(await app.db.$count(chats, eq(chats.phone, from))).toBe(0);
    }
  });

  test("ordinary chat is not answered and not kept", async () => {
    const guest = await invite();
    await guest.says("1");
    expect(await guest.says("لا تنسى تمر على الوالدة بكرة")).toEqual([]);
    expect(await guest.says({ text: "لا", quotedId: "AN-OLD-MESSAGE-OF-THE-HOSTS" })).toEqual([]);
    expect(await app.db.$count(heardMessages, isNotNull(heardMessages.sealed))).toBe(0);
    expect(await app.db.$count(inboxReplies)).toBe(0);
  });

  test("once the host types we keep out, until the guest quotes us", async () => {
    const guest = await invite();
    expect(await guest.says(hostTypes, "نعم")).toEqual([]);
    expect(await guest.says("يمكن أحضر")).toEqual([]);
    expect(await guest.answer()).toBe("pending");
    expect(await app.db.$count(inboxReplies)).toBe(0);
    expect(await guest.says({ text: "نعم", quotedId: guest.invitation.id })).toHaveLength(1);
    expect(await guest.says("متى؟")).toHaveLength(1);
  });

  test("an answer just before the host types is recorded in silence", async () => {
    const guest = await invite();
    expect(await guest.says("أعتذر", hostTypes)).toEqual([]);
    expect(await guest.answer()).toBe("declined");
  });

  test("stop is heard even in the host's chat, and nothing is said after it", async () => {
    const guest = await invite();
    expect(await guest.says(hostTypes, "إيقاف")).toEqual([]);
    expect(await optedOutPhones(app.ctx, host.id)).toContain(guest.phone);
    expect(await guest.says({ text: "1", quotedId: guest.invitation.id })).toEqual([]);
    expect(await guest.answer()).toBe(1);
  });

  test("a hidden sender is known by their quote, and nobody answers with another's", async () => {
    const [guest, other] = [await invite(), await invite()];
    await hear({ phone: null, text: "1", quotedId: guest.invitation.id });
    await chatSettled(app, guest.phone);
    await other.says({ text: "2", quotedId: guest.invitation.id });
    expect(await guest.answer()).toBe(1);
  });

  test("a guest is heard by the phone that invited them, even linked anew, and by no other", async () => {
    const owner = await signUp(app);
    const first = await linkNumber(app, owner);
    const guest = await invitedGuest(app, owner, await planEvent(app, owner));
    await unlinkHostNumbers(app.ctx, owner.id);
    const second = await linkNumber(app, owner);
    await guest.says({ text: "1", numberId: second.id }, { text: "1", numberId: number.id });
    expect(await guest.answer()).toBe("pending");
    const again = await linkSimulatedNumber(app.ctx, owner.id, first.phone);
    expect(await guest.says({ text: "1", numberId: again.id })).toHaveLength(1);
  });
});

test("a shared number keeps its hosts apart", async () => {
  const shared = await linkNumber(app, null);
  await app.db.update(numbers).set({ openToHosts: true }).where(eq(numbers.id, shared.id));
  const [one, two] = [await signUp(app), await signUp(app)];
  const ofOne = await invitedGuest(app, one, await planEvent(app, one));
  const ofTwo = await invitedGuest(app, two, await planEvent(app, two), { phone: ofOne.phone });

  const [question] = await ofOne.says("أعتذر");
  expect(await app.db.select().from(outbox).where(eq(outbox.text, question))).toMatchObject([
    { hostId: null, numberId: shared.id },
  ]);
  await ofOne.says("2");
  expect([await ofOne.answer(), await ofTwo.answer()]).toEqual(["pending", "declined"]);

  expect(await ofOne.says("يمكن أحضر")).toEqual([question]);
  await ofOne.says("1");
  expect(await app.db.select().from(inboxReplies)).toMatchObject([
    { guestId: ofOne.id, text: "يمكن أحضر" },
  ]);

  const stopped = () =>
    Promise.all([one, two].map(async ({ id }) => (await optedOutPhones(app.ctx, id)).size));
  await ofOne.says({ text: "stop", quotedId: ofOne.invitation.id });
  expect(await stopped()).toEqual([1, 0]);
  await ofOne.says("stop");
  expect(await stopped()).toEqual([1, 1]);
  expect(await ofOne.says("1")).toEqual([]);
});

describe("when things go wrong", () => {
  test("an older answer that arrives late does not undo a newer one", async () => {
    const guest = await invite();
    await guest.says("أعتذر");
    await hear({ phone: guest.phone, text: "1", at: later(app.clock.now(), -MINUTE) });
    await chatSettled(app, guest.phone);
    expect(await guest.answer()).toBe("declined");
  });

  test("a turn that fails half way holds up nobody, and is answered once later", async () => {
    const [guest, next] = [await invite(), await invite()];
    failOnceFor.add(guest.id);
    await hear({ phone: guest.phone, text: "1" });
    expect(await next.says("1")).toHaveLength(1);
    expect([failOnceFor.size, await guest.answer()]).toEqual([0, "pending"]);
    app.clock.advance(MINUTE);
    expect(await guest.says()).toHaveLength(1);
    expect(await guest.answer()).toBe(1);
  });

  test("two workers that both hear a message answer it once", async () => {
    const guest = await invite();
    const env = { DATABASE_URL: app.settings.DATABASE_URL };
    const second = await startApp({ env, clock: app.clock });
    try {
      const message = { id: "TWICE", phone: guest.phone, text: "متى؟" };
      await Promise.all([app, second, app, second].map(({ ctx }) => hear(message, ctx)));
      await chatSettled(app, guest.phone);
      expect(await guest.deliveries()).toHaveLength(2);
    } finally {
      await second.stop();
    }
  });
});

test("the sweep forgets old message ids and the chats of deleted guests", async () => {
  const [kept, gone] = [await invite(), await invite()];
  await kept.says("1");
  await gone.says("1");
  await host.api.call(deleteGuest, { guestId: gone.id });
  app.clock.advance(9 * DAY);
  await app.runJob(sweepChats);
  const phones = (await app.db.select().from(chats)).map(({ phone }) => phone);
  expect(phones).toContain(kept.phone);
  expect(phones).not.toContain(gone.phone);
  expect(await app.db.$count(heardMessages)).toBe(0);
});
