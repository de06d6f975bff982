import { beforeAll, describe, expect, test } from "vitest";
import { createCloudChannel } from "#server/messaging/channels/cloud/channel";
import { readOfficialOffer } from "#server/messaging/channels/cloud/offer";
import { sweepCloudRecords } from "#server/messaging/channels/cloud/sweep";
import { DAY, HOUR, MINUTE } from "#shared/basics/dates";
import { LANGUAGES } from "#shared/basics/domain";
import { TEMPLATE_KEYS } from "#shared/messaging/cloud-templates";
import { cloudContacts, cloudMessages } from "#shared/schema/cloud";
import { useApp } from "../support/app.ts";
import { startCloud } from "../support/cloud-server.ts";
import { newPhone, signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";
import { dial, outgoing, picture } from "./harness.ts";

const cloud = useServer(startCloud);
const app = useApp(() => ({ env: { ROLE: "web", WHATSAPP_CLOUD_URL: cloud.server.url } }));
let number = null;

const setUp = async (details) =>
  cloud.server.setUp(app, await signUp(app, { role: "admin" }), details);
beforeAll(async () => {
  number = await setUp();
});

async function send(details, ctx = app.ctx) {
  const { connection } = await dial(createCloudChannel(ctx), number.id);
  const message = outgoing(details);
  const result = await connection.send(message);
  return {
    ...result,
    message,
    delivery: cloud.server.deliveries.find(({ id }) => id === message.id),
  };
}

async function personWhoWrote(more) {
  const phone = newPhone();
  await cloud.server.post({ messages: [cloud.server.messageFrom(phone, "السلام عليكم", more)] });
  return phone;
}

describe("templates", () => {
  const { fields } = outgoing();
  const video = { type: "video", mimeType: "video/mp4", load: async () => Buffer.from("film") };

  test("carry every kind of message, in both languages, exactly as previewed", async () => {
    const cases = {
      invitation: { kind: "invitation" },
      invitation_image: { kind: "test", media: await picture() },
      invitation_video: { kind: "invitation", media: video },
      nudge: { kind: "nudge" },
      pass: { kind: "pass", media: await picture() },
      reminder: { kind: "reminder", media: await picture() },
      change: { kind: "change" },
      postponement: { kind: "change", fields: { ...fields, date: undefined } },
      cancellation: { kind: "cancellation" },
      thanks: { kind: "thanks" },
      code: { kind: "code", fields: { code: "481516" } },
      welcome: { kind: "welcome", fields: { code: "K7M2P9QX", link: fields.link } },
      notice: { kind: "notice", fields: {} },
      message: { kind: "custom" },
    };
    expect(Object.keys(cases)).toEqual(TEMPLATE_KEYS);
    for (const [key, details] of Object.entries(cases)) {
      for (const language of LANGUAGES) {
        const { outcome, message, delivery } = await send({ ...details, language });
        expect([outcome, delivery?.request.template.name]).toEqual(["sent", `invatna_${key}`]);
        const buttons = delivery.buttons.map(({ text }) => text);
        expect({ text: delivery.text, buttons }).toEqual(
          (await readOfficialOffer(app.ctx)).render(message),
        );
      }
    }
  });

  test("keep people's text as text, on one line", async () => {
    const { delivery } = await send({ fields: { ...fields, name: "أم\n\tفهد      {link} $&" } });
    expect(delivery.text).toContain("حيّاكم الله أم فهد {link} $&،");
  });

  test("give way to the general one when a value is missing", async () => {
    const { delivery } = await send({ kind: "reminder", fields: {}, text: "موعدنا\nالليلة" });
    expect(delivery.request.template.name).toBe("invatna_message");
    expect(delivery.text).toContain("موعدنا الليلة");
  });
});

describe("the 24-hour window", () => {
  test("allows an answer and its pin only after the person has written, and only for a day", async () => {
    const closed = { outcome: "failed", reason: "window_closed" };
    expect(await send({ kind: "answer" })).toMatchObject(closed);

    const phone = await personWhoWrote();
    await send({
      kind: "answer",
      phone,
      text: "القاعة\nهنا",
      location: { latitude: 24, longitude: 46 },
    });
    expect(cloud.server.deliveriesTo(phone).map(({ request }) => request)).toMatchObject([
      { text: { body: "القاعة\nهنا" } },
      { location: { latitude: 24, longitude: 46 } },
    ]);
    expect((await send({ phone })).delivery.request.type).toBe("template");
    app.clock.advance(DAY + MINUTE);
    expect(await send({ kind: "answer", phone })).toMatchObject(closed);
  });

  test("is not opened by a webhook that comes a day late", async () => {
    const timestamp = String(Math.floor((app.clock.now().getTime() - DAY) / 1000));
    const phone = await personWhoWrote({ timestamp });
    expect((await send({ kind: "custom", phone })).delivery.request.type).toBe("template");
  });

  test("falls back on the template when Meta says that it has closed", async () => {
    const phone = await personWhoWrote();
    cloud.server.closeWindow(phone);
    expect(await send({ kind: "pass", phone, media: await picture() })).toMatchObject({
      outcome: "sent",
    });
    expect(cloud.server.deliveriesTo(phone)).toMatchObject([{ request: { type: "template" } }]);
  });
});

describe("errors", () => {
  test.each([
    [130429, { outcome: "retry" }],
    [131016, { outcome: "retry" }],
    [131049, { outcome: "deferred", deferral: { cause: "recipient_limit", afterMs: DAY } }],
    [131050, { outcome: "failed", reason: "opted_out" }],
    [132007, { outcome: "failed", reason: "rejected" }],
    [999999, { outcome: "failed", reason: "rejected" }],
    [190, { outcome: "restricted", restriction: { reason: "account" } }],
    [0, { outcome: "restricted" }],
    [250, { outcome: "restricted" }],
  ])("code %i ends as %j", async (code, result) => {
    const phone = newPhone();
    cloud.server.faults.set(phone, code);
    expect(await send({ phone })).toMatchObject(result);
  });

  test("a server that cannot be reached has certainly sent nothing", async () => {
    const gone = await startCloud();
    await gone.stop();
    const config = { ...app.ctx.config, WHATSAPP_CLOUD_URL: gone.url };
    expect(await send({}, { ...app.ctx, config })).toMatchObject({ outcome: "retry" });
  });
});

test("the daily cap counts people over a rolling day, and keeps room for codes", async () => {
  app.clock.advance(2 * DAY);
  await setUp({ dailyCap: 10 });
  const first = (await send()).message.phone;
  app.clock.advance(DAY - HOUR / 2);
  for (let count = 2; count <= 9; count++) expect((await send()).outcome).toBe("sent");

  const held = await send();
  expect(held).toMatchObject({ outcome: "retry", detail: "daily_cap", delivery: undefined });
  expect(held.afterMs).toBeLessThanOrEqual(HOUR / 2);
  expect((await send({ phone: await personWhoWrote() })).outcome).toBe("sent");
  app.clock.advance(held.afterMs + 1);
  const { outcome, message } = await send();
  expect(outcome).toBe("sent");
  expect((await send({ phone: first })).outcome).toBe("retry");
  expect((await send({ kind: "reminder", phone: message.phone })).outcome).toBe("sent");
  expect((await send({ kind: "code", fields: { code: "1" } })).outcome).toBe("sent");
});

test("old windows and ids are swept away, and today's stay", async () => {
  app.clock.advance(181 * DAY);
  await send();
  await app.runJob(sweepCloudRecords);
  expect([await app.db.$count(cloudContacts), await app.db.$count(cloudMessages)]).toEqual([1, 1]);
});
