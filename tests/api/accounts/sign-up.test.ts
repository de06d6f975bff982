import { eq } from "drizzle-orm";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { sendCode } from "#server/accounts/code-messages";
import { sweepSignUpCodes } from "#server/accounts/sign-up/codes";
import { signUpSettings } from "#server/accounts/sign-up/settings";
import { addOfficialNumber, addSmsGateway } from "#server/demo/provider-numbers";
import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { changeChannels } from "#server/messaging/numbers/admin/channels";
import { changeChannelSettings } from "#server/messaging/outbox/ways/channel-settings";
import { spentToday } from "#server/messaging/outbox/ways/spending";
import { writeSetting } from "#server/platform/settings";
import { eraseAbandonedAccounts } from "#server/wedding/cleanup/erase-abandoned-accounts";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { getMe, login } from "#shared/routes/accounts/auth";
import { resendOtp, verifyOtp } from "#shared/routes/accounts/sign-in-steps";
import { signUp as askForAccount, getSite } from "#shared/routes/accounts/sign-up";
import { createHost } from "#shared/routes/admin/hosts";
import {
  getSignUpSettings,
  setSignUpSettings,
  setSupportContact,
} from "#shared/routes/admin/sign-up";
import { sendTest } from "#shared/routes/campaigns/message";
import { accounts } from "#shared/schema/accounts";
import { outbox } from "#shared/schema/outbox";
import { signUpCodes } from "#shared/schema/sign-ups";
import { useApp } from "../../support/app.ts";
import { linkNumber, received } from "../../support/numbers.ts";
import { newPhone, planEvent, signUp } from "../../support/people.ts";
import { BEHIND_PROXY, codeSentTo, visitor } from "../../support/sign-in.ts";

const app = useApp(BEHIND_PROXY);
let admin = null;
beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
});

const openSignUp = (limits) =>
  writeSetting(app.ctx, signUpSettings, { ...signUpSettings.initial, open: true, ...limits });
const ask = (phone, api = visitor(app), fields = {}) =>
  api.attempt(askForAccount, { name: "أم سعد", phone, ...fields });
const accountOf = async (phone) =>
  (await app.db.select().from(accounts).where(eq(accounts.phone, phone)))[0];
const selfMade = (fields) =>
  signUp(app, { signedUpAt: app.clock.now(), messageQuota: 0, ...fields });

/** "sent", or the limit or error that refused it. */
async function outcomeOf(phone, api) {
  const { status, body } = await ask(phone, api);
  return status === 200 ? body.otp.status : (body.error.by ?? body.error.code);
}

test("sign-up is closed until the admin opens it, and offered only while a code can leave", async () => {
  expect(await outcomeOf(newPhone())).toBe("sign_up_closed");
  await admin.api.call(setSignUpSettings, { open: true });
  expect(await outcomeOf(newPhone())).toBe("no_system_number");
  expect(await app.client().call(getSite)).toEqual({ signUpOpen: false, supportPhone: null });
  expect(await admin.api.call(getSignUpSettings)).toMatchObject({ canSendCodes: false });
});

test("a sign-up code keeps to the spending ceiling, which a sign-in code may pass", async () => {
  await openSignUp();
  await addSmsGateway(app.ctx);
  await changeChannelSettings(app.ctx, { smsPartPrice: 0.1, dailyCeiling: 0.15 });
  await expect.poll(async () => (await app.client().call(getSite)).signUpOpen).toBe(true);
  const [first, queuedInTime, host] = [newPhone(), newPhone(), newPhone()];
  expect(await outcomeOf(first)).toBe("sent");
  await expect.poll(() => received(app, first)).toHaveLength(1);
  expect(await outcomeOf(newPhone())).toBe("no_system_number");

  const message = { code: "123456", reason: "signUp", keepsToCeiling: true };
  await sendCode(app.ctx, { name: "", phone: queuedInTime }, message);
  await sendCode(app.ctx, { name: "", phone: host }, { code: "123456", reason: "phone" });
  await expect.poll(() => received(app, host)).toHaveLength(1);
  expect(await app.db.select().from(outbox).where(eq(outbox.phone, queuedInTime))).toMatchObject([
    { status: "failed", reason: "spending_ceiling" },
  ]);
  expect(await spentToday(app.ctx)).toBe(200);
});

describe("with a system number", () => {
  beforeAll(() => linkNumber(app, null));
  beforeEach(async () => {
    await app.db.delete(signUpCodes);
    await openSignUp();
  });

  test("a proved phone gets an account, its access code, and a copy of it", async () => {
    const [phone, api] = [newPhone(), visitor(app)];
    const { body } = await ask(phone, api, { policyVersion: 1 });
    expect(body).toMatchObject({ next: "otp", otp: { status: "sent" } });
    expect(await api.refusal(getMe)).toBe("401 signed_out");
    const otp = await codeSentTo(app, phone);
    expect((await received(app, phone))[0]).not.toContain("أم سعد");

    const { next, code } = await api.call(verifyOtp, { otp });
    expect(next).toBe("done");
    expect(await api.call(getMe)).toMatchObject({ name: "أم سعد", messageQuota: 0, hold: null });
    expect((await accountOf(phone)).signedUpAt).toBeInstanceOf(Date);
    expect(await codeSentTo(app, phone, 2)).toBe(code);
    expect(await visitor(app).call(login, { code })).toEqual({ next: "done", role: "user" });
  });

  test("somebody else's request gives the owner neither a name nor consent", async () => {
    const [phone, owner] = [newPhone(), visitor(app)];
    await ask(phone, visitor(app), { name: "غريب", policyVersion: 1 });
    await ask(phone, owner, { policyVersion: 7 });
    await owner.call(verifyOtp, { otp: await codeSentTo(app, phone) });
    expect(await owner.call(getMe)).toMatchObject({ name: "أم سعد", hold: "policy" });
  });

  test("a phone with an account is answered like any other, up to its limit", async () => {
    async function answersFor(phone) {
      const api = visitor(app);
      const answers = [];
      for (let round = 0; round < 4; round++) {
        for (const { status, body, headers } of [
          await ask(phone, api),
          await api.attempt(resendOtp),
          await api.attempt(verifyOtp, { otp: "wrong" }),
        ]) {
          const cookie = headers.get("set-cookie")?.replace(/=[^;]*/g, "");
          const shape = JSON.stringify(body).replace(
            /(phoneEnding|resendIn|retryAfter)[^,}]*/g,
            "",
          );
          answers.push({ status, cookie, shape });
        }
        app.clock.advance(6 * MINUTE);
      }
      return answers;
    }
    const unknown = await answersFor(newPhone());
    expect(unknown.map(({ status }) => status).join(" ")).toBe(
      "200 429 401 200 429 401 200 429 401 429 429 401",
    );
    expect(await answersFor((await signUp(app)).phone)).toEqual(unknown);
    expect(await answersFor(admin.phone)).toEqual(unknown);
  });

  test.each(["user", "hall", "admin"])(
    "six digits never open an account of role %s",
    async (role) => {
      const [owner, api] = [await signUp(app, { role }), visitor(app)];
      const before = await accountOf(owner.phone);
      await ask(owner.phone, api);
      const otp = await codeSentTo(app, owner.phone);
      expect(await api.refusal(verifyOtp, { otp })).toBe("409 account_exists");
      expect(await api.refusal(getMe)).toBe("401 signed_out");
      expect(await accountOf(owner.phone)).toEqual(before);
      if (role === "admin") return;
      const code = await codeSentTo(app, owner.phone, 2);
      expect((await api.call(login, { code })).next).toBe(role === "hall" ? "password" : "done");
    },
  );

  test("a code dies after five wrong guesses from anywhere, and once sign-up closes", async () => {
    const [phone, owner] = [newPhone(), visitor(app)];
    await ask(phone, owner);
    for (let guess = 0; guess < 5; guess++) {
      const guesser = visitor(app);
      await ask(phone, guesser);
      expect(await guesser.refusal(verifyOtp, { otp: "wrong" })).toBe("401 wrong_credentials");
    }
    const otp = await codeSentTo(app, phone);
    expect(await owner.refusal(verifyOtp, { otp })).toBe("401 otp_expired");
    app.clock.advance(MINUTE);
    await owner.call(resendOtp);
    await openSignUp({ open: false });
    const second = await codeSentTo(app, phone, 2);
    expect(await owner.refusal(verifyOtp, { otp: second })).toBe("403 sign_up_closed");
  });

  test("an unproved request reserves no phone, and is forgotten after a day", async () => {
    const phone = newPhone();
    await ask(phone);
    await admin.api.call(createHost, { name: "صاحب الرقم", phone, messageQuota: 50 });
    expect(await accountOf(phone)).toMatchObject({ name: "صاحب الرقم", signedUpAt: null });
    await app.runJob(sweepSignUpCodes);
    expect(await app.db.$count(signUpCodes)).toBe(1);
    app.clock.advance(DAY);
    await app.runJob(sweepSignUpCodes);
    expect(await app.db.$count(signUpCodes)).toBe(0);
  });

  test("one network is limited across its IPv6 prefix, even all at once", async () => {
    await openSignUp({ perAddress: 2 });
    const outcomes = await Promise.all(
      [1, 2, 3, 4].map((subnet) => outcomeOf(newPhone(), visitor(app, `2001:db9:1:${subnet}::1`))),
    );
    expect(outcomes.sort()).toEqual(["address", "address", "sent", "sent"]);
    expect(await outcomeOf(newPhone())).toBe("sent");
  });

  test("each country has its cap, and so have the hour and the day", async () => {
    const countries = [
      { country: "SA", perDay: 9 },
      { country: "KW", perDay: 1 },
    ];
    await admin.api.call(setSignUpSettings, { countries, perHour: 2, perDay: 3 });
    expect(await outcomeOf("+971501234567")).toBe("country_not_allowed");
    expect(await outcomeOf("0112345678")).toBe("not_mobile");
    expect(await outcomeOf("+96550012345")).toBe("sent");
    expect(await outcomeOf("+96550012346")).toBe("country");
    expect([await outcomeOf(newPhone()), await outcomeOf(newPhone())]).toEqual(["sent", "all"]);
    app.clock.advance(HOUR);
    expect([await outcomeOf(newPhone()), await outcomeOf(newPhone())]).toEqual(["sent", "all"]);
    app.clock.advance(DAY);
    expect(await outcomeOf("+96550012346")).toBe("sent");
    expect(
      await admin.api.refusal(setSignUpSettings, { countries: [{ country: "XX", perDay: 1 }] }),
    ).toBe("422 unknown_country");
  });

  test("a new host's test is free, reaches only their phone, and comes a few times", async () => {
    await openSignUp({ freeTestsPerPhone: 2 });
    const host = await selfMade();
    const eventId = (await planEvent(app, host)).id;
    expect(await host.api.refusal(sendTest, { eventId, phone: newPhone() })).toBe(
      "422 not_own_phone",
    );
    for (const wait of [0, 0, MINUTE]) {
      app.clock.advance(wait);
      await host.api.call(sendTest, { eventId });
    }
    await expect
      .poll(() => deliveriesTo(app.ctx, host.phone))
      .toMatchObject([{ kind: "test" }, { kind: "test" }]);

    await app.db.delete(accounts).where(eq(accounts.id, host.id));
    const again = await selfMade({ phone: host.phone });
    const args = { eventId: (await planEvent(app, again, { sender: "أم فهد" })).id };
    expect(await again.api.refusal(sendTest, args)).toBe("429 free_test_limit");
    await linkNumber(app, again);
    await again.api.call(sendTest, args);
  });

  test("on the official number, free tests have a daily cap that a host who paid is spared", async () => {
    app.clock.advance(DAY);
    await openSignUp({ freeTestsPerDay: 1 });
    // Only in the demo is this number on the simulator.
    app.ctx.config.demo = true;
    await addOfficialNumber(app.ctx);
    await changeChannels(app.ctx, null, { official: true });
    const [first, second] = [await selfMade(), await selfMade()];
    const paid = await selfMade({ messageQuota: 10 });
    const argsFor = async (host) => ({ eventId: (await planEvent(app, host)).id });
    await first.api.call(sendTest, await argsFor(first));
    expect(await second.api.refusal(sendTest, await argsFor(second))).toBe("429 free_test_limit");
    await paid.api.call(sendTest, await argsFor(paid));
    await expect.poll(() => received(app, first.phone)).toHaveLength(1);
  });
});

test("the support number is stored as E.164 and is public", async () => {
  const published = async () => (await app.client().call(getSite)).supportPhone;
  await admin.api.call(setSupportContact, { phone: "٠٥٥ ١٢٣ ٤٥٦٧" });
  expect(await admin.api.refusal(setSupportContact, { phone: "123" })).toBe("422 invalid_phone");
  expect(await published()).toBe("+966551234567");
  await admin.api.call(setSupportContact, { phone: "" });
  expect(await published()).toBeNull();
});

test("only an idle account that signed up, never paid and has nothing to come is erased", async () => {
  const hosts = {
    idle: await selfMade(),
    eventOver: await selfMade(),
    eventToCome: await selfMade(),
    paid: await selfMade({ messageQuota: 10 }),
    cameBack: await selfMade(),
    madeByAdmin: await signUp(app, { messageQuota: 0 }),
  };
  await planEvent(app, hosts.eventOver);
  await planEvent(app, hosts.eventToCome, { date: "2031-12-01" });
  app.clock.advance(61 * DAY);
  await visitor(app).call(login, { code: hosts.cameBack.code });
  await app.runJob(eraseAbandonedAccounts);
  const erased = [];
  for (const [name, { phone }] of Object.entries(hosts)) {
    if (!(await accountOf(phone))) erased.push(name);
  }
  expect(erased).toEqual(["idle", "eventOver"]);
});
