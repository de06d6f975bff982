import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { expect, onTestFinished } from "vitest";
import { createBaileysChannel } from "#server/messaging/channels/baileys/channel";
import { numbers } from "#shared/schema/numbers";
import { useApp } from "../support/app.ts";
import { newPhone } from "../support/people.ts";
import { useServer } from "../support/use-server.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";

export const eventually = (read) => expect.poll(read, { interval: 10 });

/** Connects a number for the length of one test, and keeps all that it reports. */
export async function dial(channel, numberId, store = () => {}) {
  const events = [];
  const taken = new Set();
  const connection = await channel.connect(numberId, (event) => {
    events.push(event);
    return event.type === "message" ? store(event.message) : undefined;
  });
  onTestFinished(() => connection.close());
  const fresh = (type) => events.find((event) => event.type === type && !taken.has(event));
  return {
    connection,
    events,
    /** Waits for the first event of this type that has not been taken yet. */
    async next(type) {
      await eventually(() => fresh(type) ?? events.map((event) => event.type)).toHaveProperty(
        "type",
      );
      const event = fresh(type);
      taken.add(event);
      return event;
    },
    all: (type) =>
      events.filter((event) => event.type === type).map((event) => event[type] ?? event),
  };
}

export function outgoing(details = {}) {
  return {
    id: `3EB0${randomBytes(9).toString("hex").toUpperCase()}`,
    phone: newPhone(),
    kind: "invitation",
    language: "ar",
    text: "حيّاكم الله نورة، ندعوكم إلى زواج فهد: https://invite.example/i/abc",
    fields: {
      name: "نورة",
      sender: "أبو فهد",
      occasion: "زواج فهد",
      date: "الخميس 3 أبريل 2031",
      time: "8:30 م",
      venue: "قاعة اللؤلؤة",
      link: "https://invite.example/i/abc",
    },
    secret: false,
    ...details,
  };
}

/** A small card that counts how often it is loaded. */
export async function picture(cacheKey) {
  const create = { width: 60, height: 80, channels: 3, background: "#6c28ff" };
  const bytes = await sharp({ create }).jpeg().toBuffer();
  const media = { type: "image", mimeType: "image/jpeg", cacheKey, bytes, loads: 0 };
  return Object.assign(media, {
    async load() {
      media.loads++;
      return bytes;
    },
  });
}

/** The Baileys adapter against the loopback server, with no manager between them and the test. */
export function useBaileys() {
  const whatsapp = useServer(startWhatsApp);
  const app = useApp(() => ({ env: { ROLE: "web", WHATSAPP_WS_URL: whatsapp.server.url } }));
  const channelWith = ({ config, ...options } = {}) =>
    createBaileysChannel({ ...app.ctx, config: { ...app.ctx.config, ...config } }, options);
  return {
    app,
    whatsapp,
    channelWith,
    async unlinkedNumber() {
      const row = { channel: "baileys", status: "linking", createdAt: app.clock.now() };
      return (await app.db.insert(numbers).values(row).returning())[0];
    },
    /** A linked number with its connection open. `redial` opens another. */
    async openNumber(channel = channelWith()) {
      const number = await seedPairedNumber(app.ctx, null, newPhone());
      const redial = async (store) => {
        const line = await dial(channel, number.id, store);
        await line.next("open");
        return line;
      };
      const account = whatsapp.server.account(number.phone);
      return { ...(await redial()), number, account, channel, redial };
    },
  };
}
