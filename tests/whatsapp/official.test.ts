import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { getAccount } from "#server/accounts/get-account";
import { readCloudAccount } from "#server/messaging/channels/cloud/account";
import { isSigned } from "#server/messaging/channels/cloud/webhook";
import { saveCredentials } from "#server/messaging/official/save-credentials";
import { queueMessages, wakeSenders } from "#server/messaging/outbox/messages/queue-messages";
import { DAY, MINUTE } from "#shared/basics/dates";
import { getMe } from "#shared/routes/accounts/auth";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { chooseCardDesign } from "#shared/routes/cards";
import { assignSystemNumber, unlinkSystemNumber } from "#shared/routes/numbers/system-numbers";
import * as routes from "#shared/routes/official";
import { listInbox } from "#shared/routes/replies";
import { auditLog } from "#shared/schema/audit";
import { outbox } from "#shared/schema/outbox";
import { settings } from "#shared/schema/platform";
import { useApp } from "../support/app.ts";
import { startCloud } from "../support/cloud-server.ts";
import { setLimits } from "../support/numbers.ts";
import { guestRow, listGuest, newPhone, planEvent, signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";

const cloud = useServer(startCloud);
const app = useApp(() => ({ env: { WHATSAPP_CLOUD_URL: cloud.server.url } }));
let admin = null;

beforeAll(async () => {
  admin = await signUp(app, { role: "admin" });
  await setLimits(app);
});

const shown = () => admin.api.call(routes.getCloud);
const save = (details) =>
  admin.api.attempt(routes.saveCloud, { ...cloud.server.credentials, ...details });

/** A guest whose invitation has been queued for the official number, which meets `fault`. */
async function invite({ fault, card } = {}) {
  const { id: numberId } = await cloud.server.setUp(app, admin);
  await admin.api.call(assignSystemNumber, { numberId, forSystem: true, openToHosts: true });
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const guest = await listGuest(app, host, event);
  if (card) await host.api.call(chooseCardDesign, { eventId: event.id, design: "night" });
  cloud.server.faults.set(guest.phone, fault);
  await host.api.call(sendInvitations, { eventId: event.id });
  const reaches = (state) => expect.poll(() => guestRow(app, guest)).toMatchObject(state);
  return { host, guest, reaches, deliveries: () => cloud.server.deliveriesTo(guest.phone) };
}

describe("the admin's settings", () => {
  test("store nothing that Meta refuses or that is incomplete", async () => {
    const { status, body } = await save({ token: "expired" });
    expect([status, body.error.message]).toEqual([422, expect.stringContaining("190")]);
    expect((await save({ appSecret: "" })).body.error.code).toBe("app_secret_required");
    expect((await save({ phoneNumberId: "1/../2" })).status).toBe(422);
    expect((await shown()).number).toBeNull();
    const trial = { phone: newPhone(), template: "code" };
    expect(await admin.api.refusal(routes.testCloud, trial)).toBe("409 cloud_not_set_up");
  });

  test("are refused in a demo that has no stand-in for Meta", async () => {
    const config = { ...app.ctx.config, demo: true, WHATSAPP_CLOUD_URL: undefined };
    // With no token there is nothing to ask Meta, even if the refusal were to go.
    const empty = { phoneNumberId: "106540352242922", token: "", appSecret: "", dailyCap: 1 };
    expect((await shown()).number).toBeNull();
    await expect(saveCredentials({ ...app.ctx, config }, admin, empty)).rejects.toMatchObject({
      code: "not_in_demo",
    });
  });

  test("make one idle number however often they are saved, and never show a secret", async () => {
    await Promise.all([save(), save(), save()]);
    expect((await save({ token: "", appSecret: "", dailyCap: "٢٠٠٠" })).status).toBe(200);
    expect((await save({ phoneNumberId: "999999" })).body.error.code).toBe("another_number");
    const { number } = await shown();
    expect(number).toMatchObject({ phone: cloud.server.phone, dailyCap: 2000, openToHosts: false });
    expect((await app.ctx.pool.query("select from numbers")).rowCount).toBe(1);
    const everything = [
      number,
      await app.db.select().from(settings),
      await app.db.select().from(auditLog),
    ];
    expect(JSON.stringify(everything)).not.toMatch(/EAAGtoken|demoSecret42/);
  });

  test("try a template under its approved name, and explain a refusal", async () => {
    const trial = { phone: newPhone(), template: "pass" };
    await admin.api.call(routes.nameCloudTemplate, { template: "pass", name: "entry_pass" });
    expect((await admin.api.attempt(routes.testCloud, trial)).body.error.message).toContain(
      "لا يوجد قالب",
    );
    cloud.server.approveByHand("entry_pass", "pass");
    await admin.api.call(routes.testCloud, trial);
    expect(cloud.server.deliveriesTo(trial.phone)).toMatchObject([{ media: expect.any(Buffer) }]);
  });
});

describe("the webhook", () => {
  test("gives Meta its challenge only for the right token", async () => {
    const ask = (token) =>
      app.client().attempt(routes.verifyCloudWebhook, {
        "hub.mode": "subscribe",
        "hub.verify_token": token,
        "hub.challenge": "1158201444",
      });
    expect(String((await ask((await shown()).verifyToken)).body)).toBe("1158201444");
    expect((await ask("guess")).status).toBe(403);
  });

  test("agrees with a signature that was computed elsewhere", () => {
    const body = Buffer.from('{"object":"whatsapp_business_account","entry":[]}');
    const signature = "sha256=0b32f8e1f37fad282ffcfecc9f0d53768feb3bd8fc20542d4b013be562cc5df9";
    expect(isSigned(body, signature, "demoSecret42")).toBe(true);
  });

  test("refuses a wrong signature, and accepts what is signed but of no use", async () => {
    cloud.server.subscribe(app);
    expect(await cloud.server.postBytes("{}", "another secret")).toBe(401);
    expect((await shown()).number.heardAt).toBeNull();
    expect(await cloud.server.postBytes("not JSON")).toBe(200);
    expect((await shown()).number.heardAt).not.toBeNull();
  });

  test("tells the admin why a test that Meta had accepted did not arrive", async () => {
    const trial = { phone: newPhone(), template: "code" };
    await admin.api.call(routes.testCloud, trial);
    const [delivery] = cloud.server.deliveriesTo(trial.phone);
    const failed = cloud.server.statusOf(delivery, "failed", { errors: [{ code: 131026 }] });
    await cloud.server.post({ statuses: [failed] });
    expect((await shown()).number.lateError).toContain("131026");
    await admin.api.call(routes.testCloud, trial);
    expect((await shown()).number.lateError).toBeNull();
  });

  test("hears every item of a batch, in any order and twice, but none for another number", async () => {
    const [one, two] = [await invite(), await invite()];
    await Promise.all([one.reaches({ delivery: "sent" }), two.reaches({ delivery: "sent" })]);
    const status = (guest, ...rest) => cloud.server.statusOf(guest.deliveries()[0], ...rest);
    const batch = [
      { statuses: [{ id: 7 }, status(one, "read"), status(one, "delivered")] },
      { statuses: [status(two, "delivered", { biz_opaque_callback_data: undefined })] },
      { statuses: [status(two, "read")], metadata: { phone_number_id: "1" } },
    ];
    expect([await cloud.server.post(...batch), await cloud.server.post(...batch)]).toEqual([
      200, 200,
    ]);
    await one.reaches({ delivery: "read" });
    await two.reaches({ delivery: "delivered" });
  });
});

describe("an invitation", () => {
  test("goes with its card and buttons, and a tap answers it even with the phone withheld", async () => {
    const { guest, reaches, deliveries } = await invite({ card: true });
    await reaches({ delivery: "sent" });
    const [invitation] = deliveries();
    expect(invitation.request.template.name).toBe("invatna_invitation_image");
    expect(invitation.text).toContain(guest.inviteUrl);

    await cloud.server.post({ messages: [cloud.server.tapOn(invitation, 1, { from: undefined })] });
    await reaches({ rsvp: "declined" });
    await expect.poll(() => deliveries()[1]?.request.type).toBe("text");
    await cloud.server.post({ messages: [cloud.server.tapOn(invitation, 0)] });
    await reaches({ rsvp: "accepted" });
  });

  test("is answered by a reply that has only the user id which its status gave", async () => {
    const { guest, reaches, deliveries } = await invite();
    await reaches({ delivery: "sent" });
    const status = cloud.server.statusOf(deliveries()[0], "delivered", {
      recipient_user_id: "SA.71",
    });
    await cloud.server.post({ statuses: [status] });
    const reply = (text, user_id) => ({
      contacts: [{ user_id }],
      messages: [cloud.server.messageFrom(guest.phone, text, { from: undefined })],
    });
    await cloud.server.post(reply("أعتذر", "SA.71"), reply("سأحضر", "SA.99"));
    await reaches({ rsvp: "declined" });
  });

  test("shows the host a reaction, and hears an answer through bad data and a storage fault", async () => {
    const { host, guest, reaches, deliveries } = await invite();
    await reaches({ delivery: "sent" });
    const { id, from, timestamp, context } = cloud.server.tapOn(deliveries()[0], 0);
    const reaction = { message_id: context.id, emoji: "❤️" };
    await cloud.server.post({ messages: [{ id, from, timestamp, type: "reaction", reaction }] });
    const { items } = await host.api.call(listInbox, { eventId: guest.eventId });
    expect(items).toMatchObject([{ reason: "reaction", text: "❤️" }]);

    const bad = { id: "A\0", timestamp: "8000000000000", context: { id: 7 } };
    const batch = { messages: [{ ...bad, from, type: "text", text: { body: "أعتذر\0" } }] };
    await app.ctx.pool.query("alter table heard_messages rename to away");
    const duringFault = await cloud.server.post(batch);
    await app.ctx.pool.query("alter table away rename to heard_messages");
    expect([duringFault, await cloud.server.post(batch)]).toEqual([500, 200]);
    await reaches({ rsvp: "declined" });
  });

  test("whose response was lost is settled by its label, and is not sent again", async () => {
    const { reaches, deliveries } = await invite({ fault: "lose" });
    await reaches({ delivery: "unknown" });
    await cloud.server.post({ statuses: [cloud.server.statusOf(deliveries()[0], "sent")] });
    await reaches({ delivery: "sent" });
    expect(deliveries()).toHaveLength(1);
  });

  test("that fails later is refunded, and a billing error pauses the number", async () => {
    const { host, reaches, deliveries } = await invite();
    await reaches({ delivery: "sent" });
    const failed = cloud.server.statusOf(deliveries()[0], "failed", { errors: [{ code: 131042 }] });
    await cloud.server.post({ statuses: [{ ...failed, timestamp: "1700000000" }] });
    await reaches({ delivery: "failed" });
    expect(await host.api.call(getMe)).toMatchObject({ messagesSent: 0 });
    expect((await shown()).number.pauseReason).toBeNull();
    await cloud.server.post({ statuses: [failed] });
    expect((await shown()).number.pauseReason).toBe("account");
  });

  test("waits through an expired token, and leaves when the admin saves a new one", async () => {
    const { guest, reaches } = await invite({ fault: 190 });
    await expect.poll(async () => (await shown()).number.pauseReason).toBe("account");
    await reaches({ delivery: "queued" });
    cloud.server.faults.delete(guest.phone);
    await save();
    await reaches({ delivery: "sent" });
  });
});

describe("what Meta holds back", () => {
  const dropped = (delivery, code) => ({
    statuses: [cloud.server.statusOf(delivery, "failed", { errors: [{ code }] })],
  });
  const invitationOf = async ({ id }) =>
    (await app.db.select().from(outbox).where(eq(outbox.guestId, id)))[0];
  const aDayLater = (host) => {
    app.clock.advance(DAY + MINUTE);
    wakeSenders(app.ctx, host.id);
  };

  test("for a paused template waits alone, and goes when the template is back", async () => {
    await cloud.server.review("invatna_invitation", "PAUSED");
    const { guest, reaches, deliveries } = await invite();
    await expect.poll(() => invitationOf(guest)).toMatchObject({ reason: "template_held" });
    const phone = newPhone();
    await queueMessages(app.ctx, null, [{ kind: "code", phone, text: "1", fields: { code: "1" } }]);
    await expect.poll(() => cloud.server.deliveriesTo(phone)).toHaveLength(1);
    const { number } = await shown();
    expect(number.pauseReason).toBeNull();
    expect(number.templates[0]).toMatchObject({ status: "HELD", sentAs: null });

    await cloud.server.review("invatna_invitation", "APPROVED");
    await save();
    await reaches({ delivery: "sent" });
    expect(deliveries()).toHaveLength(1);
  });

  test("is not sent again once it has arrived", async () => {
    const { reaches, deliveries } = await invite();
    await reaches({ delivery: "sent" });
    await cloud.server.post({ statuses: [cloud.server.statusOf(deliveries()[0], "delivered")] });
    await cloud.server.post(dropped(deliveries()[0], 131049));
    await reaches({ delivery: "delivered" });
  });

  test("after accepting it goes again a day later for one charge, and fails in the end", async () => {
    const { host, guest, reaches, deliveries } = await invite();
    const charged = async () => (await getAccount(app.ctx, host.id)).messagesSent;
    for (const attempt of [0, 1, 2]) {
      await reaches({ delivery: "sent" });
      // Meta may repeat its report of any earlier attempt.
      for (const earlier of deliveries().slice(0, -1))
        await cloud.server.post(dropped(earlier, 131049));
      await reaches({ delivery: "sent" });
      await cloud.server.post(dropped(deliveries()[attempt], 131049));
      const { status, notBefore } = await invitationOf(guest);
      expect([status, await charged(), deliveries().length]).toEqual(["queued", 1, attempt + 1]);
      expect(notBefore - app.clock.now()).toBeGreaterThan(DAY - MINUTE);
      aDayLater(host);
    }
    await reaches({ delivery: "sent" });
    await cloud.server.post(dropped(deliveries()[3], 131049));
    expect(await invitationOf(guest)).toMatchObject({
      status: "failed",
      reason: "recipient_limit",
    });
    expect(await charged()).toBe(0);
  });
});

test("removing the number deletes its secrets and closes the webhook", async () => {
  admin = await signUp(app, { role: "admin" });
  const { id: numberId } = await cloud.server.setUp(app, admin);
  await admin.api.call(unlinkSystemNumber, { numberId });
  expect((await shown()).number).toBeNull();
  expect(await cloud.server.post()).toBe(401);
  await expect.poll(() => readCloudAccount(app.ctx)).toBeNull();
});
