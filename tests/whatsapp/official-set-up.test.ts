import { beforeEach, describe, expect, test } from "vitest";
import { createCloudChannel } from "#server/messaging/channels/cloud/channel";
import { readOfficialOffer } from "#server/messaging/channels/cloud/offer";
import { setUpNumber } from "#server/messaging/official/set-up-number";
import { checkOfficialNumber } from "#server/operations/doctor/check-official";
import { HOUR, MINUTE } from "#shared/basics/dates";
import { LANGUAGES } from "#shared/basics/domain";
import { TEMPLATE_KEYS } from "#shared/messaging/cloud-templates";
import { unlinkSystemNumber } from "#shared/routes/numbers/system-numbers";
import * as routes from "#shared/routes/official";
import { useApp } from "../support/app.ts";
import { startCloud } from "../support/cloud-server.ts";
import { faultOf, typedByHand } from "../support/cloud-templates.ts";
import { newPhone, signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";
import { dial, outgoing, picture } from "./harness.ts";

const cloud = useServer(startCloud);
const app = useApp(() => ({ env: { ROLE: "web", WHATSAPP_CLOUD_URL: cloud.server.url } }));
const ALL = TEMPLATE_KEYS.length * LANGUAGES.length;
const NEW_YORK = "+12125550123";
let admin = null;
let meta = null;

const shown = async () => (await admin.api.call(routes.getCloud)).number;
const view = async (key) => (await shown()).templates.find(({ template }) => template === key);

beforeEach(async () => {
  app.clock.advance(2 * HOUR);
  admin = await signUp(app, { role: "admin" });
  const number = await shown();
  if (number) await admin.api.call(unlinkSystemNumber, { numberId: number.id });
  meta = Object.assign(cloud.server, { templates: [], submissions: [], tier: "TIER_2K" });
  meta.submissionFaults.clear();
});

async function setUp() {
  await meta.setUp(app, admin, meta.ids);
  await app.runJob(setUpNumber);
}

async function setUpAndApprove() {
  await setUp();
  for (const template of meta.templates) template.status = "APPROVED";
  await app.runJob(setUpNumber);
}

async function send(details) {
  const { connection } = await dial(createCloudChannel(app.ctx), (await shown()).id);
  const message = outgoing(details);
  const result = await connection.send(message);
  const deliveries = meta.deliveries.filter(
    ({ id, to }) => id === message.id || (!id && to === message.phone),
  );
  const names = deliveries.map(({ request }) => request.template.name);
  return { ...result, message, deliveries, names };
}

describe("setting up", () => {
  test("subscribes, reads the limit and submits every template once, however often it runs", async () => {
    expect((await meta.setUp(app, admin, meta.ids)).setUp.state).toBe("running");
    await admin.api.call(routes.setUpCloud);
    const jobs = await app.ctx.pool.query("select from pgboss.job where name = 'cloud.set-up'");
    expect(jobs.rowCount).toBe(1);
    await app.runJob(setUpNumber);
    await setUp();

    const { dailyCap, setUp: progress, templates } = await shown();
    expect([meta.appSubscribed, dailyCap, progress.state]).toEqual([true, 2000, "done"]);
    expect(templates.map(({ status }) => status)).toEqual(Array(ALL).fill("PENDING"));
    expect(meta.submissions).toHaveLength(ALL);
    meta.tier = "TIER_100K";
    await app.runJob(setUpNumber);
    expect((await shown()).dailyCap).toBe(100_000);
  });

  test("stores nothing for half the ids, or for an account that Meta does not know", async () => {
    const save = (ids) => admin.api.refusal(routes.saveCloud, { ...meta.credentials, ...ids });
    expect(await save({ ...meta.ids, appId: "" })).toBe("422 app_id_required");
    expect(await save({ ...meta.ids, businessAccountId: "55555" })).toBe(
      "422 business_account_refused",
    );
    expect(await shown()).toBeNull();
    await meta.setUp(app, admin);
    expect(await admin.api.refusal(routes.setUpCloud)).toBe("409 cloud_ids_missing");
  });

  test("goes on from where a lost answer or a refused token stopped it", async () => {
    meta.submissionFaults.set("invatna_pass", "lose").set("invatna_thanks", 190);
    await expect(setUp()).rejects.toThrow("interrupted");
    expect((await shown()).setUp.state).toBe("failed");
    meta.submissionFaults.delete("invatna_pass");
    await app.runJob(setUpNumber);
    expect((await shown()).setUp).toMatchObject({ problem: expect.stringContaining("190") });
    meta.submissionFaults.clear();
    await app.runJob(setUpNumber);
    expect((await shown()).setUp).toMatchObject({ state: "done", problem: null });
    expect([meta.templates.length, meta.submissions.length]).toEqual([ALL, ALL + 1]);
  });

  test("shows why a template was not taken, submits the rest, and tries it again when asked", async () => {
    meta.approveByHand("our_reminder", "reminder");
    await meta.setUp(app, admin, { ...meta.ids, appId: "55555" });
    await app.runJob(setUpNumber);
    expect(await view("reminder")).toMatchObject({
      status: "REFUSED",
      reason: "Duplicate of another template",
    });
    expect((await view("pass")).reason).toContain("معرّف التطبيق");
    expect((await view("code")).status).toBe("PENDING");

    await admin.api.call(routes.nameCloudTemplate, { template: "reminder", name: "our_reminder" });
    await setUp();
    expect([(await view("reminder")).status, (await view("pass")).status]).toEqual([
      "APPROVED",
      "PENDING",
    ]);
  });

  test("submits no more than a hundred templates in an hour", async () => {
    for (let round = 0; round < 4; round++) {
      meta.templates = [];
      await setUp();
    }
    expect([meta.submissions.length, (await shown()).setUp.state]).toEqual([100, "waiting"]);
    app.clock.advance(HOUR + MINUTE);
    await app.runJob(setUpNumber);
    expect([meta.templates.length, (await shown()).setUp.state]).toEqual([ALL, "done"]);
  });

  test("leaves a number with the release's templates sending throughout", async () => {
    for (const key of TEMPLATE_KEYS)
      meta.approveByHand(key === "invitation" ? "ours" : `invatna_${key}`, key);
    await meta.setUp(app, admin);
    await admin.api.call(routes.nameCloudTemplate, { template: "invitation", name: "ours" });
    await app.runJob(setUpNumber);
    expect([meta.submissions, (await send()).names]).toEqual([[], ["ours"]]);

    await setUp();
    expect(meta.submissions.filter(({ name }) => !name.endsWith("_2"))).toEqual([]);
    expect(await view("invitation")).toMatchObject({ status: "PENDING", sentAs: "ours" });
    expect((await send()).deliveries[0].text).toContain("يتشرّف");
    await meta.review("invatna_invitation_2", "APPROVED");
    expect((await send()).names).toEqual(["invatna_invitation_2"]);
  });
});

test("webhooks keep a template current, unless they are stale or about another account", async () => {
  await setUp();
  const nudge = { name: "invatna_nudge_2", language: "ar" };
  await meta.review(nudge.name, "REJECTED", { reason: "INCORRECT_CATEGORY" });
  const approve = (more) =>
    meta.postAboutTemplate(nudge, "message_template_status_update", { event: "APPROVED" }, more);
  expect([await approve({ time: 1_700_000_000 }), await approve({ id: "1" })]).toEqual([200, 200]);
  expect(await view("nudge")).toMatchObject({ status: "REJECTED", reason: "INCORRECT_CATEGORY" });

  await approve();
  await meta.recategorise(nudge.name, "MARKETING");
  await meta.postAboutTemplate(nudge, "message_template_quality_update", {
    new_quality_score: "RED",
  });
  expect(await view("nudge")).toMatchObject({
    status: "APPROVED",
    reason: null,
    category: "MARKETING",
    quality: "RED",
  });
});

describe("the submitted templates", () => {
  beforeEach(setUpAndApprove);
  const code = { kind: "code", fields: { code: "481516" } };

  test("carry each invitation as previewed, with the way to stop", async () => {
    const offer = await readOfficialOffer(app.ctx);
    const video = { type: "video", mimeType: "video/mp4", load: async () => Buffer.from("film") };
    for (const language of LANGUAGES) {
      for (const details of [{}, { media: await picture() }, { media: video }, { kind: "nudge" }]) {
        const { message, deliveries } = await send({ ...details, language });
        const [{ text, buttons }] = deliveries;
        expect({ text, buttons: buttons.map((one) => one.text) }).toEqual(offer.render(message));
        expect(text).toMatch(/(إيقاف|stop)$/);
      }
    }
  });

  test("give a welcome's code in the authentication template, and its link after it", async () => {
    const fields = { code: "K7M2P9QX", link: "https://example.com/login" };
    const { names, deliveries } = await send({ kind: "welcome", fields });
    expect(names).toEqual(["invatna_code", "invatna_welcome_2"]);
    expect(deliveries.map(({ text }) => text.includes(fields.code))).toEqual([true, false]);
    expect(deliveries[1].text).toContain(fields.link);
  });

  test.each([
    ["by webhook", () => meta.review("invatna_invitation_2", "PAUSED")],
    ["unannounced", () => Object.assign(meta.templates[0], { status: "PAUSED" })],
  ])("hold only their own messages when paused %s", async (_how, pause) => {
    await pause();
    expect(await send()).toMatchObject({ deferral: { cause: "template_held" }, names: [] });
    expect((await readOfficialOffer(app.ctx)).obstacleTo(outgoing())).toBe("template_held");
    expect([
      (await send(code)).outcome,
      (await send({ language: "en", kind: "nudge" })).outcome,
    ]).toEqual(["sent", "sent"]);
    const doctor = () => checkOfficialNumber(app.ctx);
    expect(JSON.stringify(await doctor())).toContain("invatna_invitation_2 (ar, ");
    await meta.review("invatna_invitation_2", "APPROVED");
    expect((await send()).outcome).toBe("sent");
    expect(await doctor()).toMatchObject([{ level: "ok" }]);
  });

  test("reach a phone in the United States only while they are not marketing", async () => {
    expect((await send({ phone: NEW_YORK })).outcome).toBe("sent");
    await meta.recategorise("invatna_invitation_2", "MARKETING");
    const offer = await readOfficialOffer(app.ctx);
    const toronto = "+14165550123";
    const obstacles = [NEW_YORK, toronto].map((phone) => offer.obstacleTo(outgoing({ phone })));
    expect(obstacles).toEqual(["country_blocked", undefined]);
    expect(await send({ phone: NEW_YORK })).toMatchObject({ reason: "country_blocked", names: [] });
  });

  test("wait an hour after a limit on the account, while codes are still tried", async () => {
    const phone = newPhone();
    meta.faults.set(phone, 131064);
    const limited = { deferral: { cause: "account_limit" }, names: [] };
    expect([await send({ phone }), await send()]).toMatchObject([limited, limited]);
    expect([(await send(code)).outcome, (await shown()).limited]).toEqual(["sent", true]);
    app.clock.advance(HOUR + MINUTE);
    expect((await send()).outcome).toBe("sent");
  });
});

test("the stand-in refuses what Meta refuses, the release's invitations and welcome among it", () => {
  const [invitation] = typedByHand("first", "invitation");
  const saying = (text) => ({ ...invitation, components: [{ type: "BODY", text }] });
  const faults = [
    typedByHand("second", "invitation_image")[0],
    ...typedByHand("second", "welcome"),
    { ...saying("{{1}} مرحبًا"), name: "second" },
    { ...saying("مرحبًا {{1}}"), name: "second" },
    { ...saying("مرحبًا {{1}} بكم"), name: "second" },
  ].map((template) => faultOf(template, [invitation], new Map()));
  const causes = ["Duplicate", "authentication", "authentication", "start", "end", "no sample"];
  expect(faults).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});
