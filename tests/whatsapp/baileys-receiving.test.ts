import { deflateSync } from "node:zlib";
import { proto } from "@whiskeysockets/baileys";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { whatsappKeys } from "#shared/schema/baileys";
import { newPhone } from "../support/people.ts";
import { editableText, plainEdit, reaction, sealedEdit } from "../support/whatsapp/contents.ts";
import { lidJid, phoneJid } from "../support/whatsapp/stanzas.ts";
import { eventually, outgoing, useBaileys } from "./harness.ts";

const { app, openNumber } = useBaileys();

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

  test("leaves a message with WhatsApp while the keys cannot be read", async () => {
    const { account, next, redial } = await openNumber();
    await app.db.execute("alter table whatsapp_keys rename to keys_away");
    const id = await account.hearFrom(newPhone(), "سأحضر");
    await next("closed").finally(() =>
      app.db.execute("alter table keys_away rename to whatsapp_keys"),
    );
    expect(account.backlog).toBe(1);
    expect((await (await redial()).next("message")).message).toMatchObject({ id, text: "سأحضر" });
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

  test("passes on no group, status or history, but learns LIDs from history", async () => {
    const { account, number, all } = await openNumber();
    const old = newPhone();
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
    account.postStatus(newPhone());
    await eventually(() => account.backlog).toBe(0);
    await account.hearFrom(old, "جديد", { address: "lid" });
    await eventually(() => all("message")).toMatchObject([{ text: "جديد", phone: old }]);
    expect(account.refused).toEqual([]);
  });

  test("never appears online, whatever changes in its credentials", async () => {
    const { account, number, connection, next } = await openNumber();
    await account.hearFromOwner(newPhone(), "هلا", { name: "أم فهد" });
    await next("message");
    await account.owner.shareAppStateKey();
    await eventually(() => account.backlog).toBe(0);
    await connection.send(outgoing({ phone: number.phone }));
    expect(account.presences).toEqual(["unavailable"]);
  });

  test("reads a reaction, and an edit in either form, also after a reconnect", async () => {
    const { account, connection, next, redial } = await openNumber();
    const [guest, original] = [newPhone(), editableText("نعم")];
    const id = await account.hearFrom(guest, original);
    await next("message");
    await eventually(() => account.backlog).toBe(0);
    await connection.close();

    await account.hearFrom(guest, plainEdit(id, "ربما"));
    await account.hearFrom(guest, sealedEdit(id, original, phoneJid(guest), "أعتذر"));
    await account.hearFrom(guest, sealedEdit("UNHEARD", original, lidJid(guest), "لا"));
    await account.hearFrom(guest, reaction("INVITATION", "❤️"));
    const { all } = await redial();
    await eventually(() => all("message")).toMatchObject([
      { phone: guest, editOf: id, text: "ربما" },
      { phone: guest, editOf: id, text: "أعتذر" },
      { phone: guest, editOf: "UNHEARD", text: "" },
      { phone: guest, reaction: true, quotedId: "INVITATION", text: "❤️" },
    ]);
  });

  test("acknowledges a malformed message without asking for it again, and hears the next", async () => {
    const { account, all } = await openNumber();
    const guest = newPhone();
    await account.hearFrom(guest, { reactionMessage: { text: "👍" } });
    await account.hearFrom(guest, { secretEncryptedMessage: { secretEncType: 2 } });
    await account.hearFrom(guest, "سأحضر");
    await eventually(() => account.backlog).toBe(0);
    expect([all("message").map(({ text }) => text), account.refused]).toEqual([["سأحضر"], []]);
  });
});
