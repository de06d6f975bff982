import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { rescueAdmin } from "#server/business/admin/rescue-admin";
import { HOUR, MINUTE, SECOND } from "#shared/basics/dates";
import { getMe, login } from "#shared/routes/accounts/auth";
import {
  changePassword,
  disableTotp,
  enableTotp,
  getTotp,
  setUpTotp,
} from "#shared/routes/accounts/credentials";
import { verifyTotp } from "#shared/routes/accounts/sign-in-steps";
import { liftBan, listBans } from "#shared/routes/admin/security";
import { answerInvite } from "#shared/routes/invitation/page";
import { authenticators } from "#shared/schema/credentials";
import { startApp, useApp } from "../../support/app.ts";
import { listGuest, planEvent, signUp } from "../../support/people.ts";
import { BEHIND_PROXY, credentialsOf, totpNow, visitor } from "../../support/sign-in.ts";

const app = useApp(BEHIND_PROXY);
const WRONG = { code: "AAAAAAAA" };

async function fail(api, times) {
  for (let tries = 0; tries < times; tries++) {
    expect(await api.refusal(login, WRONG)).toBe("401 wrong_credentials");
  }
}

const atOnce = (count, guess) => Promise.all(Array.from({ length: count }, guess));
const judged = (answers) => answers.filter((answer) => answer === "401 wrong_credentials").length;

describe("an address", () => {
  test("is told its tries, is banned for half an hour after five, and gains none by signing in", async () => {
    const { code } = await signUp(app);
    const api = visitor(app);
    for (const triesLeft of [4, 3, 2, 1, 0]) {
      await api.call(login, { code });
      expect((await api.attempt(login, WRONG)).body.error).toMatchObject({ triesLeft });
    }
    const { status, headers } = await api.attempt(login, { code });
    expect(status).toBe(429);
    expect(Number(headers.get("retry-after"))).toBeGreaterThan(29 * 60);
    app.clock.advance(30 * MINUTE);
    await api.call(login, { code });
  });

  test("has failures forgotten after fifteen minutes", async () => {
    const api = visitor(app);
    await fail(api, 4);
    app.clock.advance(15 * MINUTE);
    await fail(api, 5);
  });

  test("gets five verdicts from a burst of wrong codes, and no ban from a burst of right ones", async () => {
    const { code } = await signUp(app);
    const from = () => visitor(app, "203.0.113.1");
    await atOnce(12, () => from().call(login, { code }));
    expect(judged(await atOnce(20, () => from().refusal(login, WRONG)))).toBe(5);
  });

  test("is a whole /64 in IPv6", async () => {
    for (let host = 1; host <= 5; host++) await fail(visitor(app, `2001:db8:aaaa:1::${host}`), 1);
    expect(await visitor(app, "2001:db8:aaaa:1:ffff::9").refusal(login, WRONG)).toBe("429 banned");
    await fail(visitor(app, "2001:db8:aaaa:2::1"), 1);
  });

  test("still serves guests and people already in while banned, until an admin lifts it", async () => {
    const [host, admin] = [await signUp(app), await signUp(app, { role: "admin" })];
    const { token } = await listGuest(app, host, await planEvent(app, host));
    const address = "203.0.113.2";
    const api = visitor(app, address);
    await api.call(login, credentialsOf(admin));
    await fail(api, 5);

    await visitor(app, address).call(answerInvite, { token, attending: true });
    await api.call(changePassword, { password: admin.password, newPassword: "another long one" });
    expect((await api.call(listBans)).items).toContainEqual(expect.objectContaining({ address }));
    await api.call(liftBan, { address });
    await fail(visitor(app, address), 5);
  });

  test("is banned in every process, in the demo too, whatever it claims without TRUST_PROXY", async () => {
    const config = { demo: true };
    const first = await startApp({ config, env: { ROLE: "web" } });
    onTestFinished(() => first.stop());
    const second = await startApp({ config, env: first.settings });
    onTestFinished(() => second.stop());
    for (let tries = 0; tries < 5; tries++) await fail(visitor(first), 1);
    expect(await visitor(second).refusal(login, WRONG)).toBe("429 banned");
  });
});

test("under an HTTPS address the cookie is secure, and public routes are rate-limited", async () => {
  const env = {
    ...app.settings,
    ROLE: "web",
    PUBLIC_URL: "https://invite.example",
    RATE_LIMIT_PUBLIC: "2",
  };
  const site = await startApp({ env, clock: app.clock });
  onTestFinished(() => site.stop());
  const { code } = await signUp(app);
  const api = visitor(site);
  const { headers } = await api.attempt(login, { code });
  expect(headers.get("set-cookie")).toContain("; Secure");
  expect(headers.get("strict-transport-security")).toContain("max-age");
  expect(headers.get("content-security-policy")).not.toMatch(/'unsafe-(inline|eval)'/);
  await api.call(login, { code });
  expect(await api.refusal(login, { code })).toBe("429 rate_limited");
});

describe("a password", () => {
  test("takes ten wrong guesses an hour, from however many addresses at once", async () => {
    const { code, password, api } = await signUp(app, { role: "hall" });
    expect(
      judged(await atOnce(13, () => visitor(app).refusal(login, { code, password: "guess" }))),
    ).toBe(10);
    expect(await visitor(app).refusal(login, { code, password })).toBe("429 account_locked");
    await api.call(getMe);
    app.clock.advance(HOUR);
    await visitor(app).call(login, { code, password });
  });

  test("is changed with the present one, which ends the other sign-ins", async () => {
    const { code, password, api } = await signUp(app, { role: "hall" });
    const other = visitor(app);
    await other.call(login, { code, password });
    const newPassword = "كلمة مرور جديدة";
    expect(await api.refusal(changePassword, { password: "guess", newPassword })).toBe(
      "422 wrong_credentials",
    );
    await api.call(changePassword, { password, newPassword });
    await api.call(getMe);
    expect(await other.refusal(getMe)).toBe("401 signed_out");
    expect(await other.refusal(login, { code, password })).toBe("401 wrong_credentials");
    await other.call(login, { code, password: newPassword });
  });
});

describe("TOTP", () => {
  async function withTotp(role) {
    const staff = await signUp(app, { role });
    const { secret } = await staff.api.call(setUpTotp, { password: staff.password });
    const { recoveryCodes } = await staff.api.call(enableTotp, {
      totp: await totpNow(app, secret),
    });
    return { ...staff, secret, recoveryCodes };
  }

  async function halfway(staff) {
    const api = visitor(app);
    expect(await api.call(login, credentialsOf(staff))).toEqual({ next: "totp" });
    return api;
  }

  test("counts only after a first right code, and its secret is stored sealed", async () => {
    const admin = await signUp(app, { role: "admin" });
    expect(await admin.api.refusal(setUpTotp, { password: "guess" })).toBe("422 wrong_credentials");
    const { secret, qr } = await admin.api.call(setUpTotp, { password: admin.password });
    expect(qr).toMatch(/^data:image\/png/);
    expect(await admin.api.refusal(enableTotp, { totp: "12345" })).toBe("422 wrong_credentials");
    const earlier = visitor(app);
    expect(await earlier.call(login, credentialsOf(admin))).toMatchObject({ next: "done" });

    await admin.api.call(enableTotp, { totp: await totpNow(app, secret) });
    expect(await earlier.refusal(getMe)).toBe("401 signed_out");
    expect(await admin.api.refusal(setUpTotp, { password: admin.password })).toBe(
      "409 totp_enabled",
    );
    expect(JSON.stringify(await app.db.select().from(authenticators))).not.toContain(secret);
  });

  test("lets one of two browsers in on the same code", async () => {
    const coadmin = await withTotp("coadmin");
    const browsers = [await halfway(coadmin), await halfway(coadmin)];
    expect(await browsers[0].refusal(getMe)).toBe("401 signed_out");
    app.clock.advance(30 * SECOND);
    const totp = await totpNow(app, coadmin.secret);
    const answers = await Promise.all(browsers.map((api) => api.attempt(verifyTotp, { totp })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
  });

  test("takes each recovery code once, and is turned off with the password and a code", async () => {
    const admin = await withTotp("admin");
    const [first, second] = admin.recoveryCodes;
    await (await halfway(admin)).call(verifyTotp, { totp: first.toLowerCase() });
    expect(await (await halfway(admin)).refusal(verifyTotp, { totp: first })).toBe(
      "401 wrong_credentials",
    );
    expect(await admin.api.call(getTotp)).toEqual({ enabled: true, recoveryCodesLeft: 7 });

    const { password } = admin;
    expect(await admin.api.refusal(disableTotp, { password, totp: first })).toBe(
      "422 wrong_credentials",
    );
    await admin.api.call(disableTotp, { password, totp: second });
    expect(await visitor(app).call(login, credentialsOf(admin))).toMatchObject({ next: "done" });
  });

  test("is limited per account, and the command line rescues an admin who is locked out", async () => {
    const admin = await withTotp("admin");
    const { cookie } = await halfway(admin);
    const guess = () =>
      Object.assign(visitor(app), { cookie }).refusal(verifyTotp, { totp: "wrong" });
    expect(judged(await atOnce(12, guess))).toBe(10);
    const api = visitor(app);
    await fail(api, 5);

    await expect(rescueAdmin(app.ctx)).rejects.toThrow(admin.id);
    const command = ["server/cli.ts", "admin", "rescue", admin.id];
    const { stdout } = await promisify(execFile)(process.execPath, command, { env: app.settings });
    const [, code, password] = stdout.match(/code: +(\S+)\s+Admin password: (\S+)/);
    expect(await api.call(login, { code, password })).toEqual({ next: "done", role: "admin" });
    expect(await admin.api.refusal(getMe)).toBe("401 signed_out");
  });
});
