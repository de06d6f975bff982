import { describe, expect, onTestFinished, test } from "vitest";
import { sweepSentCopies } from "#server/messaging/channels/baileys/sending/sent-copies";
import { DAY, HOUR } from "#shared/basics/dates";
import { sentCopies } from "#shared/schema/baileys";
import { newPhone } from "../support/people.ts";
import { eventually, outgoing, picture, useBaileys } from "./harness.ts";

const { app, whatsapp, channelWith, openNumber } = useBaileys();

const deliveriesOf = ({ phone }) => whatsapp.server.deliveriesTo(phone);
const addressed = ({ id, phone }) => ({ id, to: phone });

describe("sending", () => {
  test("sends text under our id, after a look-up and a typing signal", async () => {
    const { connection, account } = await openNumber();
    const message = outgoing();
    expect(await connection.isOnWhatsApp(message.phone)).toBe(true);
    await connection.showTyping(message.phone);
    await connection.send(message);
    expect(account.typing).toEqual([message.phone]);
    expect(deliveriesOf(message)).toMatchObject([{ id: message.id, text: message.text }]);
  });

  test("uploads a card once for each number, even across a reconnect", async () => {
    const first = await openNumber();
    const second = await openNumber(first.channel);
    const media = await picture("card");
    const before = whatsapp.server.uploads.size;
    await first.connection.send(outgoing({ media }));
    await first.connection.close();
    const message = outgoing({ media, text: "دعوة أخرى" });
    await (await first.redial()).connection.send(message);
    await second.connection.send(outgoing({ media }));

    expect(whatsapp.server.uploads.size - before).toBe(2);
    const [{ content }] = deliveriesOf(message);
    expect(content.imageMessage).toMatchObject({ caption: "دعوة أخرى", width: 60, height: 80 });
    expect(content.imageMessage.jpegThumbnail.length).toBeGreaterThan(0);
  });

  test("sends a video with the thumbnail that it was given", async () => {
    const { connection } = await openNumber();
    const [bytes, thumbnail] = [Buffer.from("a short film"), (await picture()).bytes];
    const media = { type: "video", mimeType: "video/mp4", thumbnail, load: async () => bytes };
    const message = outgoing({ media });
    await connection.send(message);
    const [delivery] = deliveriesOf(message);
    expect(await whatsapp.server.download(delivery)).toEqual(bytes);
    expect(Buffer.from(delivery.content.videoMessage.jpegThumbnail)).toEqual(thumbnail);
  });

  test("follows the text with a pin, and can write to its own phone", async () => {
    const { connection, number } = await openNumber();
    const location = { latitude: 24.7, longitude: 46.6, name: "القاعة" };
    const message = outgoing({ phone: number.phone, location });
    expect(await connection.send(message)).toEqual({ outcome: "sent" });
    expect(deliveriesOf(message)).toMatchObject([
      { text: message.text },
      { content: { locationMessage: { degreesLatitude: 24.7, degreesLongitude: 46.6 } } },
    ]);
  });

  test("turns an acknowledgement that comes after the time-out into a receipt", async () => {
    const { connection, account, all } = await openNumber(channelWith({ sendTimeoutMs: 1000 }));
    account.outcome = "silence";
    const [late, refused] = [outgoing(), outgoing()];
    // On a busy machine the time can run out before it is handed over, which is safe to repeat.
    const send = (message) =>
      eventually(() => connection.send(message)).toEqual({ outcome: "unknown" });
    await Promise.all([send(late), send(refused)]);
    account.ack(late.id);
    account.ack(refused.id, 479);
    await eventually(() => all("receipt")).toEqual([
      { messageId: late.id, status: "sent" },
      { messageId: refused.id, status: "failed", reason: "rejected" },
    ]);
  });

  test("may be tried again when the connection drops before the message is written", async () => {
    const { connection, account } = await openNumber();
    account.ignored.add("usync");
    account.link.on("stanza", ({ attrs }) => attrs.xmlns === "usync" && account.link.end(503));
    const message = outgoing();
    expect(await connection.send(message)).toMatchObject({ outcome: "retry" });
    expect(deliveriesOf(message)).toEqual([]);
  });

  test("reports receipts, several in one stanza too, but not the owner's own", async () => {
    const { account, number, all } = await openNumber();
    const to = newPhone();
    account.receipt({ id: "A", to: number.phone }, "read");
    account.receipt({ id: "B", to }, "inactive");
    account.receipt({ id: "B", to }, "read", ["C"]);
    await eventually(() => all("receipt")).toEqual([
      { messageId: "B", status: "delivered" },
      { messageId: "B", status: "read" },
      { messageId: "C", status: "read" },
    ]);
  });
});

describe("restrictions", () => {
  const until = new Date("2031-03-08T00:00:00Z");
  const end = String(until.getTime() / 1000);

  test("answers error 463 with the lock and its end, and does not try again", async () => {
    const { connection, account } = await openNumber();
    Object.assign(account, { outcome: 463, lock: { is_active: true, time_enforcement_ends: end } });
    const message = outgoing();
    expect(await connection.send(message)).toMatchObject({
      outcome: "restricted",
      restriction: { reason: "reachout_lock", until },
    });
    expect(deliveriesOf(message)).toEqual([]);
  });

  test("reports a cap warning when it comes, and a cap in force on connecting", async () => {
    const { connection, account, next, redial } = await openNumber();
    const cap = { capping_status: "FIRST_WARNING", cycle_end_timestamp: end };
    account.notify("MessageCappingInfoNotification", {
      xwa2_notify_new_chat_messages_capping_info_update: cap,
    });
    expect((await next("restricted")).restriction).toMatchObject({ reason: "cap_warning", until });
    await connection.close();
    account.cap = { capping_status: "CAPPED" };
    const { restriction } = await (await redial()).next("restricted");
    expect(restriction).toMatchObject({ reason: "cap_warning", detail: "CAPPED" });
  });
});

describe("a phone that could not decrypt a message", () => {
  /** Reconnecting empties Baileys' own memory of recent messages, so only ours can answer. */
  async function sentBeforeReconnect(details) {
    const { connection, account, redial } = await openNumber();
    const message = outgoing(details);
    await connection.send(message);
    await connection.close();
    const line = await redial();
    const ask = async (request = addressed(message)) => {
      account.askAgain(request);
      await eventually(() => account.backlog).toBe(0);
      // Whatever was sent again has been read by the time a later message has.
      await line.connection.send(outgoing());
    };
    return { message, ask };
  }

  test("gets it again, without libsignal printing the keys of the session it closes", async () => {
    const [{ info }, printed] = [console, []];
    console.info = (words) => printed.push(words);
    onTestFinished(() => {
      console.info = info;
    });
    const { message, ask } = await sentBeforeReconnect();
    await ask();
    const { id, text } = message;
    await eventually(() => deliveriesOf(message)).toMatchObject([
      { id },
      { id, text, resent: true },
    ]);
    console.info("anything else");
    expect(printed).toEqual(["anything else"]);
  });

  test("does not get it after 14 days, and no other phone ever does", async () => {
    const { message, ask } = await sentBeforeReconnect();
    const stranger = newPhone();
    await ask({ id: message.id, to: stranger });
    app.clock.advance(14 * DAY + HOUR);
    await ask();
    await app.runJob(sweepSentCopies);
    // Only the copy of the later message is left.
    expect(await app.db.$count(sentCopies)).toBe(1);
    expect([...deliveriesOf(message), ...deliveriesOf({ phone: stranger })]).toHaveLength(1);
  });

  test("gets a sign-in code again from memory, since no copy of it is stored", async () => {
    const { connection, account } = await openNumber();
    const before = await app.db.$count(sentCopies);
    const message = outgoing({ kind: "code", text: "رمزك 481516", secret: true });
    await connection.send(message);
    expect(await app.db.$count(sentCopies)).toBe(before);
    account.askAgain(addressed(message));
    await eventually(() => deliveriesOf(message).at(1)?.text).toBe(message.text);
  });
});
