import { deflateSync } from "node:zlib";
import { proto } from "@whiskeysockets/baileys";
import { eq } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import { sweepSentCopies } from "../../server/whatsapp/baileys/sent-copies.ts";
import { DAY, HOUR } from "../../shared/dates.ts";
import { sentCopies, whatsappKeys } from "../../shared/schema/whatsapp-keys.ts";
import { newPhone } from "../support/people.ts";
import { lidJid, phoneJid } from "../support/whatsapp/stanzas.ts";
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

  test("does not get it a day later, and no other phone ever does", async () => {
    const { message, ask } = await sentBeforeReconnect();
    const stranger = newPhone();
    await ask({ id: message.id, to: stranger });
    app.clock.advance(DAY + HOUR);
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

describe("receiving", () => {
  test("names the sender however they are addressed, and never takes a LID for a phone", async () => {
    const { connection, account, all } = await openNumber();
    const [plain, aliased, invited, hidden] = [newPhone(), newPhone(), newPhone(), newPhone()];
    await connection.send(outgoing({ phone: invited }));
    await account.hearFrom(plain, "1", { address: "phone" });
    await account.hearFrom(aliased, "2", { address: "lid+phone" });
    await account.hearFrom(invited, "3", { address: "lid" });
    await account.hearFrom(hidden, "4", { address: "lid" });
    const senders = () =>
      Object.fromEntries(all("message").map(({ text, phone }) => [text, phone]));
    await eventually(senders).toEqual({ 1: plain, 2: aliased, 3: invited, 4: null });
  });

  test("hears what was written while it was offline, in order", async () => {
    const { connection, account, redial } = await openNumber();
    await connection.close();
    const guest = newPhone();
    await account.hearFrom(guest, { ephemeralMessage: { message: { conversation: "أعتذر" } } });
    await account.hearFrom(guest, { audioMessage: { ptt: true } });
    await account.hearFrom(guest, { imageMessage: { caption: "سأحضر" } });
    const { all } = await redial();
    await eventually(() => all("message").map(({ text }) => text)).toEqual(["أعتذر", "", "سأحضر"]);
  });

  test("leaves a message with WhatsApp, still readable, until it is stored", async () => {
    const { connection, account, redial } = await openNumber();
    const message = outgoing();
    await connection.send(message);
    await connection.close();

    const storing = Promise.withResolvers();
    const failing = await redial(() => storing.promise);
    await eventually(() => account.backlog).toBe(0);
    const id = await account.hearFrom(message.phone, "سأحضر");
    await failing.next("message");
    await failing.connection.ping();
    expect(account.backlog).toBe(1);
    storing.reject(new Error("the database is away"));
    expect(await failing.next("closed")).toMatchObject({ reason: "lost" });

    const { all, connection: last } = await redial();
    await eventually(() => account.backlog).toBe(0);
    await last.close();
    expect(all("message")).toMatchObject([{ id, phone: message.phone, text: "سأحضر" }]);
  });

  test("asks for a reply again when the keys of the invitation were lost in a crash", async () => {
    const { connection, account, number, redial } = await openNumber();
    const own = eq(whatsappKeys.numberId, number.id);
    const before = await app.db.select().from(whatsappKeys).where(own);
    const message = outgoing();
    await connection.send(message);
    await connection.close();
    await app.db.delete(whatsappKeys).where(own);
    await app.db.insert(whatsappKeys).values(before);

    await account.hearFrom(message.phone, "سأحضر");
    const { next } = await redial();
    expect((await next("message")).message).toMatchObject({ phone: message.phone, text: "سأحضر" });
  });

  test("marks what the owner typed, and takes contacts only from their chat with themselves", async () => {
    const { account, number, next, all } = await openNumber();
    const guest = newPhone();
    const card = {
      vcard: "BEGIN:VCARD\nFN:نورة\nTEL;waid=966551234567:+966 55 123 4567\nEND:VCARD",
    };
    await account.hearFromOwner(guest, "حياك الله");
    expect((await next("message")).message).toMatchObject({ phone: guest, fromOwner: true });
    await account.hearFromOwner(guest, { contactMessage: card });
    await account.hearFrom(guest, { contactMessage: card });
    await account.hearFromOwner(number.phone, { contactMessage: card });
    await account.hearFromOwner(number.phone, { contactsArrayMessage: { contacts: [card, card] } });
    await eventually(() => all("message")).toHaveLength(3);
    await eventually(() => all("contacts").map(({ vcards }) => vcards)).toEqual([
      [card.vcard],
      [card.vcard, card.vcard],
    ]);
  });

  test("passes on no group, status, reaction or history, but learns LIDs from history", async () => {
    const { account, number, all } = await openNumber();
    const [guest, old] = [newPhone(), newPhone()];
    const syncType = proto.HistorySync.HistorySyncType.INITIAL_BOOTSTRAP;
    const past = {
      key: { id: "OLD", remoteJid: phoneJid(old) },
      message: { conversation: "قديم" },
    };
    const history = proto.HistorySync.encode({
      syncType,
      conversations: [{ id: phoneJid(old), messages: [{ message: past }] }],
      phoneNumberToLidMappings: [{ pnJid: phoneJid(old), lidJid: lidJid(old) }],
    }).finish();
    await account.hearFromOwner(number.phone, {
      protocolMessage: {
        type: proto.Message.ProtocolMessage.Type.HISTORY_SYNC_NOTIFICATION,
        historySyncNotification: {
          syncType,
          initialHistBootstrapInlinePayload: deflateSync(history),
        },
      },
    });
    await account.hearFrom(newPhone(), "في المجموعة", { group: "120363000000000001@g.us" });
    await account.hearFrom(newPhone(), "حالة", { group: "status@broadcast" });
    await account.hearFrom(guest, { reactionMessage: { key: { id: "A" }, text: "👍" } });
    await eventually(() => account.backlog).toBe(0);
    await account.hearFrom(old, "جديد", { address: "lid" });
    await eventually(() => all("message")).toMatchObject([{ text: "جديد", phone: old }]);
  });
});
