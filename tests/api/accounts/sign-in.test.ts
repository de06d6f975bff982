import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { newAccessCode } from "#server/accounts/access-code";
import { sendRecoveryCode } from "#server/accounts/sign-in/recover-code";
import { actorFor } from "#server/accounts/sign-in/sign-ins";
import { sweepCredentials } from "#server/accounts/sign-in/sweep-credentials";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { getMe, login, logout } from "#shared/routes/accounts/auth";
import {
  recoverCode,
  resendOtp,
  verifyOtp,
  verifyTotp,
} from "#shared/routes/accounts/sign-in-steps";
import { markPhoneVerified, reissueCode } from "#shared/routes/admin/accounts";
import { updateHost } from "#shared/routes/admin/hosts";
import { listEvents } from "#shared/routes/events";
import { bans, oneTimeCodes, signInFailures } from "#shared/schema/credentials";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { linkNumber } from "../../support/numbers.ts";
import { newPhone, signUp } from "../../support/people.ts";
import { BEHIND_PROXY, codeSentTo, newcomer, visitor } from "../../support/sign-in.ts";

const app = useApp(BEHIND_PROXY);
const messagesTo = (phone) => app.db.select().from(outbox).where(eq(outbox.phone, phone));
let admin = null;
beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
});

describe("access codes", () => {
  test("are eight characters with no look-alikes", () => {
    for (let count = 0; count < 200; count++)
      expect(newAccessCode()).toMatch(/^[2-9A-HJKMNP-Z]{8}$/);
  });

  test("are accepted in any case, with spaces and Arabic digits", async () => {
    let host = await newcomer(app, { onboarded: true });
    while (!/\d/.test(host.code)) host = await newcomer(app, { onboarded: true });
    const typed = [...host.code.toLowerCase()]
      .join(" ")
      .replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
    expect(await visitor(app).call(login, { code: typed })).toEqual({ next: "done", role: "user" });
  });

  test("give a new, guarded cookie at each sign-in, which signing out ends", async () => {
    const { api, code } = await signUp(app);
    const first = api.cookie;
    const { headers } = await api.attempt(login, { code });
    expect(headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
    expect(await app.client({ cookie: first }).refusal(getMe)).toBe("401 signed_out");
    const second = api.cookie;
    await api.call(logout);
    expect(await app.client({ cookie: second }).refusal(getMe)).toBe("401 signed_out");
  });

  test.each(["hall", "coadmin", "admin"])("are not enough for a %s", async (role) => {
    const { code, password } = await signUp(app, { role });
    const api = visitor(app);
    expect(await api.call(login, { code })).toEqual({ next: "password" });
    expect(await api.refusal(login, { code, password: "not this one" })).toBe(
      "401 wrong_credentials",
    );
    expect(await api.refusal(getMe)).toBe("401 signed_out");
    await api.call(login, { code, password });
    expect(await api.call(getMe)).toMatchObject({ role, isCoAdmin: role === "coadmin" });
  });
});

describe("with no system number", () => {
  test("a first sign-in says so, and goes on once an admin vouches for the phone", async () => {
    const host = await newcomer(app);
    const api = visitor(app);
    expect(await api.call(login, { code: host.code })).toMatchObject({
      next: "otp",
      otp: { status: "no_system_number" },
    });
    expect(await api.call(resendOtp)).toMatchObject({ next: "otp" });
    await admin.api.call(markPhoneVerified, { accountId: host.id });
    expect(await api.call(resendOtp)).toEqual({ next: "done", role: "user" });
  });

  test("recovery is refused alike for every phone", async () => {
    for (const phone of [(await newcomer(app)).phone, newPhone()]) {
      expect(await visitor(app).refusal(recoverCode, { phone })).toBe("409 no_system_number");
    }
  });

  test("only the latest of several reissued codes is left waiting", async () => {
    const host = await newcomer(app);
    await admin.api.call(reissueCode, { accountId: host.id });
    expect(await admin.api.call(reissueCode, { accountId: host.id })).toMatchObject({
      delivery: "waiting",
    });
    expect((await messagesTo(host.phone)).map(({ status }) => status).sort()).toEqual([
      "cancelled",
      "queued",
    ]);
  });
});

describe("over WhatsApp", () => {
  beforeAll(async () => {
    await linkNumber(app, null);
  });

  async function halfway(fields) {
    const host = await newcomer(app, fields);
    const api = visitor(app);
    await api.call(login, { code: host.code, password: fields?.password });
    return { ...host, api, otp: await codeSentTo(app, host.phone) };
  }

  /** Runs the job that the route queues, so that a test can tell when nothing was sent. */
  const recover = (phone) =>
    app.runJob(sendRecoveryCode, { sealedPhone: app.ctx.secrets.seal("recovery", phone) });

  test.each([{ role: "user" }, { role: "hall", password: "a long password" }])(
    "a $role proves the phone once, and can do nothing before that",
    async (fields) => {
      const { api, otp, code } = await halfway(fields);
      expect(otp).toMatch(/^\d{6}$/);
      expect(await api.refusal(getMe)).toBe("401 signed_out");
      expect(await api.refusal(verifyTotp, { totp: otp })).toBe("401 sign_in_expired");
      expect(await visitor(app).refusal(verifyOtp, { otp })).toBe("401 sign_in_expired");
      const before = api.cookie;
      expect(await api.call(verifyOtp, { otp })).toMatchObject({ next: "done" });
      expect(api.cookie).not.toBe(before);
      expect(await visitor(app).call(login, { code, ...fields })).toMatchObject({ next: "done" });
    },
  );

  test("scanners and admins prove no phone and accept no policy", async () => {
    for (const fields of [{ role: "scanner" }, { role: "admin", password: "a long password" }]) {
      const api = visitor(app);
      await api.call(login, { ...fields, code: (await newcomer(app, fields)).code });
      expect(await api.call(getMe)).toMatchObject({ hold: null });
    }
  });

  test("the digits last five minutes, and a half-finished sign-in fifteen", async () => {
    const { api, otp } = await halfway();
    app.clock.advance(5 * MINUTE);
    expect(await api.refusal(verifyOtp, { otp })).toBe("401 otp_expired");
    app.clock.advance(10 * MINUTE);
    expect(await api.refusal(resendOtp)).toBe("401 sign_in_expired");
  });

  test("the digits take five tries, even when they come at once from many addresses", async () => {
    const { api, otp } = await halfway();
    const from = () => Object.assign(visitor(app), { cookie: api.cookie });
    const answers = await Promise.all(
      Array.from({ length: 9 }, () => from().refusal(verifyOtp, { otp: "wrong" })),
    );
    expect(answers.filter((answer) => answer === "401 wrong_credentials")).toHaveLength(5);
    expect(await from().refusal(verifyOtp, { otp })).toBe("401 otp_expired");
  });

  test("new digits come once a minute and five times a day, and only the latest count", async () => {
    const { api, code, phone, otp } = await halfway();
    expect(await api.refusal(resendOtp)).toBe("429 resend_limited");
    await api.call(login, { code });
    expect(await messagesTo(phone)).toHaveLength(1);
    for (let sent = 1; sent < 5; sent++) {
      app.clock.advance(MINUTE);
      await api.call(resendOtp);
    }
    app.clock.advance(MINUTE);
    expect(await api.refusal(resendOtp)).toBe("429 resend_limited");
    expect(await api.refusal(verifyOtp, { otp })).toBe("401 wrong_credentials");
    await api.call(verifyOtp, { otp: await codeSentTo(app, phone, 5) });
  });

  test("digits sent to one phone do not prove the next", async () => {
    const { api, id, otp } = await halfway();
    await admin.api.call(updateHost, { hostId: id, phone: newPhone() });
    expect(await api.refusal(verifyOtp, { otp })).toBe("401 otp_expired");
  });

  test("a reissued code ends the sign-ins, reaches the phone and is not kept", async () => {
    const host = await signUp(app);
    const { code } = await admin.api.call(reissueCode, { accountId: host.id });
    expect(await host.api.refusal(listEvents)).toBe("401 signed_out");
    expect(await visitor(app).refusal(login, { code: host.code })).toBe("401 wrong_credentials");
    expect(await codeSentTo(app, host.phone)).toBe(code);
    await host.api.call(login, { code });
    await expect
      .poll(() => messagesTo(host.phone))
      .toMatchObject([{ text: "", fields: {}, sealed: null }]);
  });

  test("a lost code is replaced only when the new one is used", async () => {
    const host = await signUp(app);
    const known = await visitor(app).attempt(recoverCode, { phone: host.phone });
    const unknown = await visitor(app).attempt(recoverCode, { phone: newPhone() });
    expect([known.status, known.body]).toEqual([unknown.status, unknown.body]);

    const code = await codeSentTo(app, host.phone);
    await host.api.call(listEvents);
    await visitor(app).call(login, { code: host.code });

    await visitor(app).call(login, { code });
    expect(await host.api.refusal(listEvents)).toBe("401 signed_out");
    expect(await visitor(app).refusal(login, { code: host.code })).toBe("401 wrong_credentials");
    app.clock.advance(2 * HOUR);
    await visitor(app).call(login, { code });
  });

  test("an unused recovery code dies in an hour, and a hall's needs the password", async () => {
    const { phone, password, api } = await signUp(app, { role: "hall" });
    await recover(phone);
    const code = await codeSentTo(app, phone);
    expect(await visitor(app).call(login, { code })).toEqual({ next: "password" });
    await api.call(getMe);
    app.clock.advance(HOUR);
    expect(await visitor(app).refusal(login, { code, password })).toBe("401 wrong_credentials");
  });

  test("recovery cannot flood a phone, and is not for admins", async () => {
    const { phone } = await newcomer(app);
    await Promise.all([recover(phone), recover(phone), recover(phone), recover(admin.phone)]);
    expect(await messagesTo(phone)).toHaveLength(1);
    expect(await messagesTo(admin.phone)).toEqual([]);
  });
});

test("a scanner's rights are known without the database, as every check-in needs", async () => {
  const scanner = await newcomer(app, { role: "scanner" });
  expect(await actorFor({ ...app.ctx, db: null }, scanner, "")).toMatchObject({ role: "scanner" });
});

test("the hourly sweep keeps what still counts and deletes the rest", async () => {
  const api = visitor(app);
  for (let tries = 0; tries < 5; tries++) await api.attempt(login, { code: "WRONG" });
  await app.runJob(sweepCredentials);
  expect(await api.refusal(login, { code: "WRONG" })).toBe("429 banned");
  app.clock.advance(DAY + MINUTE);
  await app.runJob(sweepCredentials);
  for (const table of [bans, signInFailures, oneTimeCodes])
    expect(await app.db.$count(table)).toBe(0);
});
