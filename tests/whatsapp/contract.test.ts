import { describe, expect, test } from "vitest";
import { createBaileysChannel } from "#server/messaging/channels/baileys/channel";
import { createCloudChannel } from "#server/messaging/channels/cloud/channel";
import { createSimulatorChannel } from "#server/messaging/channels/simulator/channel";
import { deliveredMedia, deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { simulateFault } from "#server/messaging/channels/simulator/simulate-fault";
import { simulateReply } from "#server/messaging/channels/simulator/simulate-reply";
import { messageHeard, receiptHeard } from "#server/messaging/manager/signals";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { on } from "#server/platform/signals";
import { useApp } from "../support/app.ts";
import { startCloud } from "../support/cloud-server.ts";
import { newPhone, signUp } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";
import { dial, eventually, outgoing, picture } from "./harness.ts";

/** What came through a webhook, or from the simulator's phone, rather than over a connection. */
const signalled = [];
const listeners = [receiptHeard, messageHeard].map((signal) =>
  on(signal, async (_ctx, payload) => signalled.push(payload)),
);

const whatsapp = useServer(startWhatsApp);
const cloud = useServer(startCloud);
const app = useApp(() => ({
  env: { ROLE: "web", WHATSAPP_WS_URL: whatsapp.server.url, WHATSAPP_CLOUD_URL: cloud.server.url },
  extras: [{ listeners }],
}));
let admin = null;

/** Each links a number on its channel, and plays the other side of it in the same few words. */
const OTHER_SIDES = {
  async simulator() {
    const { ctx } = app;
    const faults = { absent: "not_on_whatsapp", lost: "no_ack" };
    return {
      channel: createSimulatorChannel(ctx),
      number: await linkSimulatedNumber(ctx, null, newPhone()),
      fail: (phone, fault) => simulateFault(ctx, phone, faults[fault] ?? fault),
      arrived: (phone) => deliveriesTo(ctx, phone),
      download: async ({ media }) => (await deliveredMedia(ctx, media.id)).content,
      read: () => {},
      reply: ({ id }, from, text) => simulateReply(ctx, { from, text, quotedId: id }),
    };
  },

  async baileys() {
    const { server } = whatsapp;
    const number = await seedPairedNumber(app.ctx, null, newPhone());
    const account = server.account(number.phone);
    return {
      channel: createBaileysChannel(app.ctx),
      number,
      fail(phone, fault) {
        if (fault === "absent") server.absent.add(phone);
        account.outcome = { rejected: 479, restricted: 463, lost: "silence" }[fault];
        if (fault === "lost") server.once("delivery", () => account.link.end(503));
      },
      arrived: (phone) => server.deliveriesTo(phone),
      download: (delivery) => server.download(delivery),
      read: (delivery) => account.receipt(delivery, "read"),
      reply: ({ id }, from, text) =>
        account.hearFrom(from, { extendedTextMessage: { text, contextInfo: { stanzaId: id } } }),
    };
  },

  async cloud() {
    const { server } = cloud;
    const faults = { absent: 131026, rejected: 132007, restricted: 131031, lost: "lose" };
    admin ??= await signUp(app, { role: "admin" });
    return {
      channel: createCloudChannel(app.ctx),
      number: await server.setUp(app, admin),
      fail: (phone, fault) => server.faults.set(phone, faults[fault]),
      arrived: (phone) => server.deliveriesTo(phone),
      download: ({ media }) => media,
      read: (delivery) => server.post({ statuses: [server.statusOf(delivery, "read")] }),
      reply: ({ metaId }, from, text) =>
        server.post({ messages: [server.messageFrom(from, text, { context: { id: metaId } })] }),
    };
  },
};

describe.each(Object.keys(OTHER_SIDES))("the %s channel", (kind) => {
  async function open() {
    const side = await OTHER_SIDES[kind]();
    const line = await dial(side.channel, side.number.id);
    const opened = await line.next("open");
    const heard = (type) => [...line.all(type), ...signalled.flatMap((news) => news[type] ?? [])];
    return { ...side, ...line, opened, heard };
  }

  test("opens with its phone, answers a ping and closes in silence", async () => {
    const { channel, number, connection, opened, events } = await open();
    expect([channel.kind, opened.phone]).toEqual([kind, number.phone]);
    await connection.ping();
    await connection.close();
    await connection.close();
    expect(events).toEqual([opened]);
  });

  test("delivers a message once under our id, and hears it read and answered", async () => {
    const { connection, arrived, read, reply, heard } = await open();
    const message = outgoing();
    const { id, phone } = message;
    expect(await connection.isOnWhatsApp(phone)).not.toBe(false);
    await connection.showTyping(phone);
    expect(await connection.send(message)).toEqual({ outcome: "sent" });
    const deliveries = await arrived(phone);
    expect(deliveries).toMatchObject([{ id, text: expect.stringContaining(message.fields.link) }]);

    await read(deliveries[0]);
    await eventually(() => heard("receipt")).toContainEqual({ messageId: id, status: "read" });
    await reply(deliveries[0], phone, "نتشرف");
    await eventually(() => heard("message").filter((said) => said.phone === phone)).toEqual([
      {
        id: expect.any(String),
        phone,
        fromOwner: false,
        text: "نتشرف",
        quotedId: id,
        at: expect.any(Date),
      },
    ]);
  });

  test("uploads a shared card once, and a personal one each time", async () => {
    const { connection, arrived, download } = await open();
    const [shared, personal] = [await picture("card"), await picture()];
    for (const media of [shared, shared, personal, personal]) {
      const message = outgoing({ media });
      await connection.send(message);
      expect(await download((await arrived(message.phone))[0])).toEqual(media.bytes);
    }
    expect([shared.loads, personal.loads]).toEqual([1, 2]);
  });

  test.each([
    ["absent", { outcome: "failed", reason: "not_on_whatsapp" }, 0],
    ["rejected", { outcome: "failed", reason: "rejected" }, 0],
    ["restricted", { outcome: "restricted" }, 0],
    ["lost", { outcome: "unknown" }, 1],
  ])(
    "ends a send that meets '%s' truthfully, and never repeats it",
    async (fault, result, copies) => {
      const { connection, fail, arrived } = await open();
      const message = outgoing();
      await fail(message.phone, fault);
      expect(await connection.isOnWhatsApp(message.phone)).toBeOneOf([
        fault !== "absent",
        undefined,
      ]);
      expect(await connection.send(message)).toMatchObject(result);
      expect(await arrived(message.phone)).toHaveLength(copies);
    },
  );

  test("asks for a retry, having sent nothing, when media will not load or it is closed", async () => {
    const { connection, arrived } = await open();
    const media = { ...(await picture()), load: () => Promise.reject(new Error("gone")) };
    const phone = newPhone();
    expect(await connection.send(outgoing({ phone, media }))).toMatchObject({ outcome: "retry" });
    await connection.close();
    expect(await connection.send(outgoing({ phone }))).toMatchObject({ outcome: "retry" });
    expect(await arrived(phone)).toEqual([]);
  });

  test("does not open again once it is logged out and forgotten", async () => {
    const { channel, number, connection } = await open();
    await connection.logout();
    await channel.forget(number.id);
    const { events } = await dial(channel, number.id);
    await eventually(() => events[0]?.type).toBeOneOf(["qr", "closed"]);
  });
});
