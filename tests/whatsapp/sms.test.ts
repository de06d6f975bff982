import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { findSmsGateway, readSmsAccount } from "#server/messaging/channels/sms/account";
import { sendMessage } from "#server/messaging/channels/sms/send-message";
import { saveGateway } from "#server/messaging/sms/save-gateway";
import { checkSms } from "#server/operations/doctor/check-sms";
import * as system from "#shared/routes/numbers/system-numbers";
import * as routes from "#shared/routes/sms";
import { auditLog } from "#shared/schema/audit";
import { outbox } from "#shared/schema/outbox";
import { settings } from "#shared/schema/platform";
import { useApp } from "../support/app.ts";
import { queue, reread } from "../support/outbox.ts";
import { newPhone, signUp } from "../support/people.ts";
import { startTaqnyat, startUnifonic } from "../support/sms-gateways.ts";
import { useServer } from "../support/use-server.ts";
import { eventually, outgoing } from "./harness.ts";

const gateways = { unifonic: useServer(startUnifonic), taqnyat: useServer(startTaqnyat) };
const { unifonic, taqnyat } = gateways;
const app = useApp(() => ({
  env: { UNIFONIC_URL: unifonic.server.url, TAQNYAT_URL: taqnyat.server.url },
}));
let admin = null;

beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
});

const shown = async () => (await admin.api.call(routes.getSms)).gateway;
const save = ({ server }, details) =>
  admin.api.attempt(routes.saveSms, { ...server.settings, ...details });
const statusOf = async (message) => (await reread(app, [message]))[0].status;
const becomes = (message, status) => eventually(() => statusOf(message)).toBe(status);

/** A message of the platform's own that names the gateway, and meets `fault` there. */
async function queueFor({ server }, { fault, ...draft } = {}) {
  const { id: numberId } = (await findSmsGateway(app.ctx)).number;
  const phone = newPhone();
  server.faults.set(phone, fault);
  return (await queue(app, null, 1, { kind: "notice", phone, numberId, ...draft }))[0];
}

describe("the admin's settings", () => {
  test("store nothing that is incomplete or that the provider refuses", async () => {
    expect((await save(taqnyat, { credential: "old" })).body.error.code).toBe("sms_credential");
    expect((await save(unifonic, { credential: "" })).body.error.code).toBe("credential_required");
    for (const wrong of [{ sender: "TwelveLetter" }, { sender: "دعوة" }, { countries: [] }]) {
      expect((await save(unifonic, wrong)).status).toBe(422);
    }
    expect(await shown()).toBeNull();
    expect(await checkSms(app.ctx)).toEqual([]);
    const refusal = await admin.api.refusal(routes.testSms, { phone: newPhone() });
    expect(refusal).toBe("409 sms_not_set_up");
  });

  test("are refused in a demo that has no stand-in for the provider", async () => {
    const config = { ...app.ctx.config, demo: true, UNIFONIC_URL: undefined };
    // With no credential nothing could be stored, even if the refusal were to go.
    const empty = { ...unifonic.server.settings, credential: "" };
    await expect(saveGateway({ ...app.ctx, config }, admin, empty)).rejects.toMatchObject({
      code: "not_in_demo",
    });
  });

  test("make one gateway however often they are saved, and never show a secret", async () => {
    await Promise.all([save(unifonic), save(unifonic), save(unifonic)]);
    expect((await save(unifonic, { credential: "", countries: ["SA", "AE"] })).status).toBe(200);
    expect((await save(taqnyat, { credential: "" })).body.error.code).toBe("credential_required");
    expect(await shown()).toMatchObject({ provider: "unifonic", countries: ["SA", "AE"] });
    expect((await app.ctx.pool.query("select from numbers")).rowCount).toBe(1);

    const { credential, reportToken } = await readSmsAccount(app.ctx);
    expect(credential).toBe(unifonic.server.settings.credential);
    const everything = JSON.stringify([
      await shown(),
      await checkSms(app.ctx),
      await app.db.select().from(settings),
      await app.db.select().from(auditLog),
    ]);
    for (const secret of [credential, reportToken]) expect(everything).not.toContain(secret);
  });

  test("give the gateway no duties, so it takes no host's message that was not routed to it", async () => {
    const { id: numberId } = await unifonic.server.setUp(app, admin);
    const duties = { numberId, forSystem: true, openToHosts: true };
    expect(await admin.api.refusal(system.assignSystemNumber, duties)).toBe("409 takes_no_duties");
    expect((await admin.api.call(system.listSystemNumbers)).items).toEqual([]);
    const host = await signUp(app);
    const [unrouted] = await queue(app, host, 1);
    await becomes(await queueFor(unifonic, { kind: "thanks" }), "sent");
    expect(await statusOf(unrouted)).toBe("queued");
  });
});

describe.each(Object.entries(gateways))("%s", (provider, gateway) => {
  beforeAll(() => gateway.server.setUp(app, admin));

  const send = async (message, ctx = app.ctx) =>
    sendMessage(ctx, await readSmsAccount(app.ctx), message);

  test("carries the short text, and not the one written for WhatsApp", async () => {
    const message = outgoing({ text: "ردّوا هنا: *1* للحضور" });
    expect(await send(message)).toEqual({ outcome: "sent" });
    expect(gateway.server.deliveriesTo(message.phone).map(({ text }) => text)).toEqual([
      "نورة\nيسعدنا حضوركم زواج فهد\nالخميس 3 أبريل 2031\nأبو فهد\nلردّكم أو إيقاف رسائلنا:\nhttps://invite.example/i/abc",
    ]);
  });

  test.each([
    ["rejected", "failed", 0],
    ["busy", "retry", 0],
    ["dropped", "unknown", 1],
    ["garbled", "unknown", 1],
    ["crashed", "unknown", 1],
  ])(
    "when the answer is %s the result is %s, and nothing repeats",
    async (fault, outcome, sent) => {
      const message = outgoing();
      gateway.server.faults.set(message.phone, fault);
      expect(await send(message)).toMatchObject({ outcome });
      expect(gateway.server.deliveriesTo(message.phone)).toHaveLength(sent);
    },
  );

  test("a time-out is unknown", async () => {
    const deadline = new AbortController();
    const timeout = vi.spyOn(AbortSignal, "timeout").mockReturnValue(deadline.signal);
    onTestFinished(() => timeout.mockRestore());
    const message = outgoing();
    gateway.server.faults.set(message.phone, () => {
      deadline.abort(new DOMException("timed out", "TimeoutError"));
      return new Promise(() => {});
    });
    expect(await send(message)).toEqual({ outcome: "unknown" });
  });

  test("a gateway that takes no connection is tried again", async () => {
    const stopped = await startUnifonic();
    stopped.stop();
    const config = { ...app.ctx.config, UNIFONIC_URL: stopped.url, TAQNYAT_URL: stopped.url };
    expect(await send(outgoing(), { ...app.ctx, config })).toMatchObject({ outcome: "retry" });
  });

  test("at night only a code leaves, and a phone abroad gets nothing", async () => {
    const night = { ...app.ctx, clock: { now: () => new Date("2031-03-01T21:00:00+03:00") } };
    const invitation = outgoing();
    expect(await send(invitation, night)).toMatchObject({ outcome: "retry", afterMs: 43_200_000 });
    const code = outgoing({ kind: "code", phone: invitation.phone, fields: { code: "482913" } });
    expect(await send(code, night)).toEqual({ outcome: "sent" });
    expect(gateway.server.deliveriesTo(code.phone)).toMatchObject([
      { text: expect.stringContaining("482913") },
    ]);
    expect(await send(outgoing({ phone: "+971501234567" }))).toMatchObject({ outcome: "failed" });
    expect(gateway.server.deliveriesTo("+971501234567")).toEqual([]);
  });

  test.each([
    [
      "credential",
      "مفتاح الحساب",
      ({ settings }) => Object.assign(settings, { credential: "new" }),
    ],
    ["sender", "اسم المرسل", () => save(gateway, { sender: "Stranger" })],
    ["balance", "نفد الرصيد", (server) => Object.assign(server, { hasBalance: false })],
  ])("a bad %s pauses it, tells the admin and loses nothing", async (problem, words, spoil) => {
    const { server } = gateway;
    await app.db.delete(outbox);
    await spoil(server);
    const message = await queueFor(gateway);
    await eventually(shown).toMatchObject({ provider, pauseReason: "account", problem });
    const alerts = await app.db.select().from(outbox).where(eq(outbox.phone, admin.phone));
    expect(alerts.map(({ text }) => text)).toEqual([expect.stringContaining(words)]);
    expect(await checkSms(app.ctx)).toContainEqual(expect.objectContaining({ level: "fail" }));
    const refusal = await admin.api.refusal(routes.testSms, { phone: newPhone() });
    expect(refusal).toBe(`422 sms_${problem}`);
    expect([await statusOf(message), server.deliveriesTo(message.phone)]).toEqual(["queued", []]);

    server.hasBalance = true;
    await server.setUp(app, admin);
    expect(await shown()).toMatchObject({ pauseReason: null, problem: null });
    await becomes(await queueFor(gateway), "sent");
  });
});

describe("delivery reports", () => {
  beforeAll(() => unifonic.server.setUp(app, admin));

  async function sent(fault, status = "sent") {
    const message = await queueFor(unifonic, { fault });
    await becomes(message, status);
    const [delivery] = unifonic.server.deliveriesTo(message.phone);
    return { message, delivery, report: (word) => unifonic.server.report(delivery, word) };
  }

  test("count once, though they come twice or late", async () => {
    const { message, report } = await sent();
    await Promise.all([report("DELIVRD"), report("DELIVRD")]);
    for (const late of ["ENROUTE", "UNDELIV"]) expect((await report(late)).status).toBe(200);
    expect(await statusOf(message)).toBe("delivered");
    expect((await shown()).reportedAt).not.toBeNull();
  });

  test.each([
    ["DELIVRD", "delivered"],
    ["UNDELIV", "failed"],
  ])("%s before the send's own answer is not undone by it", async (word, status) => {
    const { message } = await sent((early) => unifonic.server.report(early, word), status);
    // One message leaves at a time, so the first has been answered by then.
    await sent();
    expect(await statusOf(message)).toBe(status);
  });

  test("settle a message whose answer was lost, but not with a word we do not know", async () => {
    const { message, report } = await sent("dropped", "unknown");
    await report("UNKNOWN");
    expect(await statusOf(message)).toBe("unknown");
    await report("DELIVRD");
    expect(await statusOf(message)).toBe("delivered");
    expect(unifonic.server.deliveriesTo(message.phone)).toHaveLength(1);
  });

  test("need the secret address, which reaches no log", async () => {
    const logs = ["debug", "info", "warn", "error"].map((level) => vi.spyOn(app.ctx.log, level));
    onTestFinished(() => vi.restoreAllMocks());
    const { message, delivery } = await sent("dropped", "unknown");
    const mistyped = { ...delivery, reportUrl: `${delivery.reportUrl}x` };
    expect((await unifonic.server.report(mistyped, "DELIVRD")).status).toBe(401);
    expect((await fetch(delivery.reportUrl, { method: "POST", body: "{" })).status).toBe(200);
    expect(await statusOf(message)).toBe("unknown");
    const logged = JSON.stringify(logs.map(({ mock }) => mock.calls));
    expect(logged).toContain(routes.hearSmsReport.path);
    expect(logged).not.toContain((await readSmsAccount(app.ctx)).reportToken);
  });
});

test("removing the gateway deletes its credential", async () => {
  const { id: numberId } = await unifonic.server.setUp(app, admin);
  await admin.api.call(system.unlinkSystemNumber, { numberId });
  expect(await shown()).toBeNull();
  await eventually(() => readSmsAccount(app.ctx)).toBeNull();
});
