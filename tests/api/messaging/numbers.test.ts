import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { simulateClose } from "#server/messaging/channels/simulator/simulate-device";
import { simulateScan } from "#server/messaging/channels/simulator/simulate-scan";
import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { sweepNumbers } from "#server/messaging/numbers/sweep-numbers";
import { NO_LIMITS } from "#server/messaging/outbox/pacing/limits";
import { DAY, MINUTE } from "#shared/basics/dates";
import { followConnectLink, startConnectLink } from "#shared/routes/numbers/connect";
import * as own from "#shared/routes/numbers/numbers";
import {
  exemptNumber,
  searchNumbers,
  setSendingLimits,
} from "#shared/routes/numbers/sending-limits";
import * as system from "#shared/routes/numbers/system-numbers";
import { numbers } from "#shared/schema/numbers";
import { simulatorDevices } from "#shared/schema/simulator";
import { useApp } from "../../support/app.ts";
import { invatna } from "../../support/cli.ts";
import { linkNumber, setLimits } from "../../support/numbers.ts";
import { allSent, queue, tally } from "../../support/outbox.ts";
import { newPhone, signUp } from "../../support/people.ts";
import { startInstallation } from "../../support/processes.ts";
import { useServer } from "../../support/use-server.ts";

// `doctor` rightly fails the tests' shared PostgreSQL, which does not wait for the disk.
const installation = useServer(startInstallation);
const app = useApp(() => ({ env: installation.server.settings }));

const shown = async (host) => (await host.api.call(own.listNumbers)).items;
const keysOf = (numberId) =>
  app.db.$count(simulatorDevices, eq(simulatorDevices.numberId, numberId));
const rowOf = async (id) => (await app.db.select().from(numbers).where(eq(numbers.id, id)))[0];

async function scan(host, phone, numberId) {
  const started = await host.api.call(numberId ? own.relinkNumber : own.addNumber, { numberId });
  const linking = () => host.api.call(own.getLinking, { numberId: started.numberId });
  await expect.poll(async () => (await linking()).qr).toMatch(/^data:image\/svg/);
  await simulateScan(app.ctx, started.numberId, phone);
  await expect.poll(linking).toMatchObject({ status: "connected", qr: null });
  return started.numberId;
}

describe("a host's numbers", () => {
  test("a pairing code is given for a typed phone, stored encrypted, and a double click adds one number", async () => {
    const host = await signUp(app);
    expect(await host.api.refusal(own.addNumber, { phone: "12" })).toBe("422 invalid_phone");
    const [first, second] = await Promise.all(
      [1, 2].map(() => host.api.call(own.addNumber, { phone: "٠٥٥١٢٣٤٥٦٧" })),
    );
    expect(second).toMatchObject({ numberId: first.numberId, pairingPhone: "+966551234567" });
    const code = async () =>
      (await host.api.call(own.getLinking, { numberId: first.numberId })).pairingCode;
    await expect.poll(code).toMatch(/^\w{8}$/);
    expect(JSON.stringify(await rowOf(first.numberId))).not.toContain(await code());
    expect(await shown(host)).toEqual([]);
  });

  test("a new number warms up, and neither unlinking nor another account resets that", async () => {
    await setLimits(app, { warmUpDays: 14, warmUpDailyInvitations: 2 });
    const [host, other, phone] = [await signUp(app), await signUp(app), newPhone()];
    const numberId = await scan(host, phone);
    const messages = await queue(app, host, 5);
    await expect.poll(() => tally(app, messages)).toEqual({ sent: 2, queued: 3 });
    await allSent(app, await queue(app, host, 1, { kind: "thanks" }));
    const [{ warmUpEndsAt }] = await shown(host);

    await host.api.call(own.unlinkNumber, { numberId });
    await expect.poll(() => keysOf(numberId)).toBe(0);
    await scan(host, phone);
    await scan(other, phone);
    for (const each of [host, other]) {
      expect(await shown(each)).toMatchObject([{ warmUpEndsAt, perDay: 2, sentToday: 2 }]);
    }
    await allSent(app, await queue(app, host, 1, { kind: "thanks" }));
    expect(await tally(app, messages)).toEqual({ sent: 2, queued: 3 });

    app.clock.advance(14 * DAY);
    await allSent(app, messages);
    expect(await shown(await signUp(app))).toEqual([]);
  });

  test("linking a phone twice leaves one link, which keeps the first one's guests", async () => {
    await setLimits(app);
    const [host, phone] = [await signUp(app), newPhone()];
    const first = await scan(host, phone);
    const invitation = await allSent(app, await queue(app, host, 1));
    const second = await scan(host, phone);
    expect(await shown(host)).toMatchObject([{ id: second }]);
    expect(await allSent(app, invitation)).toMatchObject([{ numberId: second }]);
    await expect.poll(() => keysOf(first)).toBe(0);
  });

  test("a number logged out from the phone keeps its queue until it is linked again", async () => {
    const host = await signUp(app);
    const number = await linkNumber(app, host);
    await allSent(app, await queue(app, host, 1));
    await simulateClose(app.ctx, number.id, "logged_out");
    await expect
      .poll(() => shown(host))
      .toMatchObject([{ status: "stopped", stopReason: "logged_out" }]);
    const waiting = await queue(app, host, 2);
    await scan(host, number.phone, number.id);
    await allSent(app, waiting);
  });

  test("deleting an account logs its numbers out, and the sweep then removes them", async () => {
    const host = await signUp(app);
    const number = await linkNumber(app, host);
    await deleteAccount(app.ctx, host.id);
    await expect.poll(() => rowOf(number.id)).toMatchObject({ logoutDue: false, phone: null });
    expect(await keysOf(number.id)).toBe(0);
    app.clock.advance(2 * DAY);
    await app.runJob(sweepNumbers);
    expect(await rowOf(number.id)).toBeUndefined();
  });

  test("a sixth number is refused", async () => {
    const host = await signUp(app);
    for (let linked = 0; linked < 5; linked++) await linkNumber(app, host);
    expect(await host.api.refusal(own.addNumber)).toBe("409 too_many_numbers");
  });
});

describe("the admin", () => {
  const doctor = async (env) => {
    const settings = { ...app.settings, PUBLIC_URL: app.url, ...env };
    const { code, stdout } = await invatna(["doctor"], settings);
    return { code, failed: stdout.split("\n").filter((line) => line.startsWith("fail")) };
  };

  test("doctor names a bad setting, a dead address and a missing system number", async () => {
    expect(await doctor({ ROLE: "chef" })).toEqual({
      code: 1,
      failed: [expect.stringContaining("ROLE")],
    });
    expect(await doctor({ PUBLIC_URL: `${app.settings.MYFATOORAH_URL}` })).toEqual({
      code: 1,
      failed: [
        expect.stringContaining("does not answer"),
        expect.stringContaining("invatna connect"),
      ],
    });
  });

  test("a connect link links one system number without signing in, once", async () => {
    const admin = await signUp(app, { role: "admin" });
    const visitor = app.client();
    const makeToken = async () =>
      (await admin.api.call(system.createConnectLink)).url.split("#")[1];
    const [replaced, expired] = [await makeToken(), await makeToken()];
    expect(await visitor.refusal(followConnectLink, { token: replaced })).toBe("404 not_found");
    app.clock.advance(16 * MINUTE);
    for (const token of ["", "guess", expired]) {
      expect(await visitor.refusal(startConnectLink, { token })).toBe("404 not_found");
    }

    const token = await makeToken();
    const { numberId } = await visitor.call(startConnectLink, { token });
    await expect
      .poll(async () => (await visitor.call(followConnectLink, { token })).qr)
      .not.toBeNull();
    expect(await hasSystemNumber(app.ctx)).toBe(false);
    await simulateScan(app.ctx, numberId, newPhone());
    await expect.poll(() => hasSystemNumber(app.ctx)).toBe(true);
    expect(await doctor()).toEqual({ code: 0, failed: [] });

    await simulateClose(app.ctx, numberId, "logged_out");
    await expect.poll(() => hasSystemNumber(app.ctx)).toBe(false);
    await admin.api.call(system.relinkSystemNumber, { numberId });
    await expect.poll(async () => (await rowOf(numberId)).qr).not.toBeNull();
    expect((await visitor.call(followConnectLink, { token })).qr).toBeNull();
    expect(await visitor.refusal(startConnectLink, { token })).toBe("404 not_found");

    const { stdout } = await invatna(["connect"], app.settings);
    expect(stdout).toContain(`${(await rowOf(numberId)).phone} again`);
    expect(stdout).toMatch(/\/connect#[\w-]{32}\n/);
  });

  test("the last system number cannot be opened to hosts, even by two requests at once", async () => {
    const admin = await signUp(app, { role: "admin" });
    const open = ({ id }) =>
      admin.api.attempt(system.assignSystemNumber, {
        numberId: id,
        forSystem: true,
        openToHosts: true,
      });
    const first = await linkNumber(app, null);
    expect((await open(first)).body.error.code).toBe("last_system_number");
    const results = await Promise.all([first, await linkNumber(app, null)].map(open));
    expect(results.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await (await signUp(app)).api.call(own.listNumbers)).usesSharedNumber).toBe(true);
  });

  test("changed limits and an exemption take effect on a waiting queue", async () => {
    const [admin, host] = [await signUp(app, { role: "admin" }), await signUp(app)];
    const number = await linkNumber(app, host);
    const limits = { ...NO_LIMITS, dailyCap: 1 };
    expect(await admin.api.refusal(setSendingLimits, { ...limits, minGapSeconds: 9 })).toMatch(
      /^422/,
    );
    await admin.api.call(setSendingLimits, limits);
    const messages = await queue(app, host, 4);
    await expect.poll(() => tally(app, messages)).toEqual({ sent: 1, queued: 3 });
    expect(await admin.api.call(system.getQueueHealth)).toMatchObject({ workers: 1, waiting: 3 });
    await admin.api.call(setSendingLimits, { ...limits, dailyCap: "٢" });
    await expect.poll(() => tally(app, messages)).toEqual({ sent: 2, queued: 2 });

    await admin.api.call(exemptNumber, { numberId: number.id, exempt: true });
    await allSent(app, messages);
    const { items } = await admin.api.call(searchNumbers, { q: `0${number.phone.slice(4)}` });
    expect(items).toMatchObject([{ id: number.id, exempt: true, hostName: host.name }]);
  });
});
