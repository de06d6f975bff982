import { randomBytes } from "node:crypto";
import { describe, expect, onTestFinished, test } from "vitest";
import { chooseProxy } from "#server/messaging/channels/baileys/network";
import { newPhone } from "../support/people.ts";
import { timerSetting } from "../support/whatsapp/contents.ts";
import { startProxy } from "../support/whatsapp/proxy.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { lidJid, seconds } from "../support/whatsapp/stanzas.ts";
import { dial, eventually, outgoing, picture, useBaileys } from "./harness.ts";

const { app, whatsapp, channelWith, openNumber } = useBaileys();

const deliveriesOf = ({ phone }) => whatsapp.server.deliveriesTo(phone);

describe("being let through", () => {
  async function sendTo(connection, details) {
    const message = outgoing(details);
    expect(await connection.send(message)).toEqual({ outcome: "sent" });
    return deliveriesOf(message).find(({ id }) => id === message.id);
  }
  /** What the owner's phone shared before this has been read by the time that this is heard. */
  async function caughtUp({ account, next }) {
    await account.hearFrom(newPhone(), "السلام عليكم");
    await next("message");
  }

  test("writes by LID, with the token that fits each chat and one to report it by", async () => {
    const line = await openNumber();
    const { connection, account } = line;
    const friend = newPhone();
    account.guardsNewChats = true;
    expect(await connection.send(outgoing())).toMatchObject({ outcome: "restricted" });

    await account.owner.shareHistory("INITIAL_BOOTSTRAP", { salt: randomBytes(32) });
    await account.owner.shareHistory("RECENT", {
      chats: [{ phone: friend, token: randomBytes(9) }],
    });
    await caughtUp(line);
    await connection.close();
    const { connection: later } = await line.redial();
    const location = { latitude: 24.7, longitude: 46.6, name: "القاعة" };
    const first = await sendTo(later, { media: await picture(), location });
    expect(deliveriesOf({ phone: first.to })).toMatchObject(
      Array(2).fill({ address: "lid", token: "first-contact", reportable: true }),
    );
    expect(await sendTo(later, { phone: friend })).toMatchObject({
      token: "contact",
      reportable: true,
    });
  });

  test("takes the salt from the app state when it missed the history, and follows its changes", async () => {
    const { connection, account } = await openNumber();
    const tokenOfNext = async () => (await sendTo(connection)).token;
    account.owner.changeSalt(randomBytes(32), { tellsClient: false });
    await account.owner.shareAppStateKey();
    await eventually(tokenOfNext).toBe("first-contact");
    account.owner.changeSalt(randomBytes(32));
    await eventually(tokenOfNext).toBe("first-contact");
    account.owner.changeSalt(null);
    await eventually(tokenOfNext).toBeNull();
  });

  test("writes by phone when told to, and a chat begun so goes on by LID", async () => {
    const { connection, account, number } = await openNumber(
      channelWith({ config: { WHATSAPP_ADDRESSING: "phone" } }),
    );
    const phone = newPhone();
    expect(await sendTo(connection, { phone })).toMatchObject({
      address: "phone",
      reportable: true,
    });
    await connection.close();

    const byLid = await dial(channelWith(), number.id);
    await account.hearFrom(phone, "سأحضر", { address: "lid" });
    expect((await byLid.next("message")).message).toMatchObject({ phone, text: "سأحضر" });
    await byLid.next("open");
    expect(await sendTo(byLid.connection, { phone })).toMatchObject({
      address: "lid",
      resent: false,
    });
    expect(account.refused).toEqual([]);
  });

  test("leaves out a dead device of the guest's and of the host's, also when asked again", async () => {
    const { connection, account, number, redial } = await openNumber();
    const phone = newPhone();
    whatsapp.server.deadDevices.set(phone, [2]).set(number.phone, [3]);
    const delivery = await sendTo(connection, { phone });
    expect(delivery.devices).toEqual([lidJid(number.phone), lidJid(phone)]);
    await connection.close();
    await redial();
    account.askAgain(delivery);
    await eventually(() => deliveriesOf({ phone }).at(1)).toMatchObject({ resent: true });
  });

  test("sends the next card after WhatsApp once refused to name an upload host", async () => {
    const { connection, account } = await openNumber();
    account.mediaRefusals = 1;
    const media = await picture();
    expect(await connection.send(outgoing({ media }))).toMatchObject({ outcome: "retry" });
    expect(await whatsapp.server.download(await sendTo(connection, { media }))).toEqual(
      media.bytes,
    );
  });

  test("follows a disappearing timer from the history, a setting or a message, until it is off", async () => {
    const line = await openNumber();
    const { connection, account } = line;
    const [old, setter, writer, now] = [newPhone(), newPhone(), newPhone(), seconds()];
    const expiryTo = async (phone) => {
      await caughtUp(line);
      return (await sendTo(connection, { phone })).content.extendedTextMessage.contextInfo
        ?.expiration;
    };
    await account.owner.shareHistory("RECENT", { chats: [{ phone: old, timer: 86_400 }] });
    await account.hearFrom(setter, timerSetting(604_800, now));
    const contextInfo = { expiration: 7_776_000, ephemeralSettingTimestamp: now };
    await account.hearFrom(
      writer,
      { extendedTextMessage: { text: "هلا", contextInfo } },
      { address: "phone" },
    );
    await line.next("message");
    expect([await expiryTo(old), await expiryTo(setter), await expiryTo(writer)]).toEqual([
      86_400, 604_800, 7_776_000,
    ]);

    await account.hearFromOwner(writer, timerSetting(0, now + 1));
    expect(await expiryTo(writer)).toBeUndefined();
  });
});

describe("proxies", () => {
  test("carry a number's socket, uploads and downloads, always through the same one", async () => {
    const proxies = [await startProxy(), await startProxy()];
    onTestFinished(() => Promise.all(proxies.map((proxy) => proxy.stop())));
    const config = { WHATSAPP_PROXY_URLS: proxies.map(({ url }) => url) };
    const { connection, account, redial } = await openNumber(channelWith({ config }));
    await connection.send(outgoing({ media: await picture() }));
    await connection.close();
    await redial();
    await account.owner.shareHistory("RECENT");

    const carried = () =>
      proxies
        .map(({ requests }) => requests.map((line) => /^\w+ \/\w+/.exec(line)[0]).join())
        .sort();
    await eventually(carried).toEqual(["", "GET /ws,POST /mms,GET /ws,GET /download"]);
  });

  test("are never bypassed when one refuses", async () => {
    const proxy = await startProxy();
    onTestFinished(() => proxy.stop());
    const config = { WHATSAPP_PROXY_URLS: [proxy.url.replace("secret", "wrong")] };
    const number = await seedPairedNumber(app.ctx, null, newPhone());
    const closed = await (await dial(channelWith({ config }), number.id)).next("closed");
    expect(closed).toMatchObject({ reason: "lost", detail: expect.stringContaining("407") });
    expect(whatsapp.server.account(number.phone).logins).toBe(0);
  });

  test("share the numbers, and one that is added takes none but its own", () => {
    const ids = Array.from({ length: 90 }, (_, index) => `number-${index}`);
    const two = ["http://one.example:8080", "http://two.example:8080"];
    const added = "http://three.example:8080";
    const moves = ids.map((id) => [chooseProxy(two, id), chooseProxy([added, ...two], id)]);
    expect(new Set(moves.map(([, after]) => after)).size).toBe(3);
    expect(moves.filter(([before, after]) => after !== before && after !== added)).toEqual([]);
  });
});
