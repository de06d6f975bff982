import { AsyncLocalStorage } from "node:async_hooks";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { eq } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import { takeKeyring } from "#server/messaging/channels/baileys/keys/keyring";
import { whatsappKeys } from "#shared/schema/baileys";
import { newPhone } from "../support/people.ts";
import { readQr } from "../support/whatsapp/pairing.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { node } from "../support/whatsapp/stanzas.ts";
import { dial, eventually, outgoing, useBaileys } from "./harness.ts";

const { app, whatsapp, channelWith, unlinkedNumber, openNumber } = useBaileys();

const keysOf = ({ id }) => app.db.select().from(whatsappKeys).where(eq(whatsappKeys.numberId, id));

function setOnServer(setting, value) {
  const before = whatsapp.server[setting];
  whatsapp.server[setting] = value;
  onTestFinished(() => {
    whatsapp.server[setting] = before;
  });
}

describe("linking", () => {
  test("pairs by a QR whose secret was refreshed, then works from its stored keys", async () => {
    const [number, phone] = [await unlinkedNumber(), newPhone()];
    const first = await dial(channelWith(), number.id);
    const { qr: stale } = await first.next("qr");
    const pairing = whatsapp.server.pairing(stale);

    await pairing.refresh(stale);
    const { qr: second } = await first.next("qr");
    await pairing.refresh(second, "pair-device-rotate-qr");
    const { qr } = await first.next("qr");
    expect(readQr(qr)).toEqual({ ...readQr(stale), secret: expect.any(String) });
    await expect(pairing.scan(stale, phone)).rejects.toThrow("could not link");
    await pairing.scan(qr, phone);
    expect(await first.next("closed")).toMatchObject({ reason: "restart" });

    const linked = await dial(channelWith(), number.id);
    expect(await linked.next("open")).toEqual({ type: "open", phone });
    await linked.connection.close();
    expect((await keysOf(number)).length).toBeGreaterThan(812);

    const restarted = await dial(channelWith(), number.id);
    await restarted.next("open");
    const message = outgoing();
    expect(await restarted.connection.send(message)).toEqual({ outcome: "sent" });
    await whatsapp.server.account(phone).hearFrom(newPhone(), "مبروك");
    expect((await restarted.next("message")).message.text).toBe("مبروك");
    expect(whatsapp.server.deliveriesTo(message.phone)).toMatchObject([{ from: phone }]);
  });

  test("pairs by a code, and keeps that pairing's secret through a refresh", async () => {
    const [number, phone] = [await unlinkedNumber(), newPhone()];
    const line = await dial(channelWith(), number.id);
    const pairing = whatsapp.server.pairing((await line.next("qr")).qr);
    const code = await line.connection.requestPairingCode(phone);
    expect(code).toMatch(/^[A-Z0-9]{8}$/);

    await pairing.enterCode(code, () => pairing.nudge());
    expect(await line.next("closed")).toMatchObject({ reason: "restart" });
    whatsapp.server.account(phone).preKeys = 812;
    const linked = await dial(channelWith(), number.id);
    expect(await linked.next("open")).toMatchObject({ phone });
    await expect(linked.connection.requestPairingCode(newPhone())).rejects.toThrow();
  });

  test("starts afresh after a pairing code that nobody typed", async () => {
    const number = await unlinkedNumber();
    const abandoned = await dial(channelWith(), number.id);
    await abandoned.next("qr");
    await abandoned.connection.requestPairingCode(newPhone());
    await abandoned.connection.close();

    expect(await keysOf(number)).toEqual([]);
    await (await dial(channelWith(), number.id)).next("qr");
  });

  test("gives no code that WhatsApp refused, and can still be linked by its QR", async () => {
    setOnServer("pairingCodeRefusal", 429);
    const line = await dial(channelWith(), (await unlinkedNumber()).id);
    const { qr: stale } = await line.next("qr");
    await expect(line.connection.requestPairingCode(newPhone())).rejects.toThrow();
    const pairing = whatsapp.server.pairing(stale);
    await pairing.refresh(stale);
    await pairing.scan((await line.next("qr")).qr, newPhone());
    expect(await line.next("closed")).toMatchObject({ reason: "restart" });
  });

  test("ends with its own reason when WhatsApp asks for a passkey", async () => {
    const line = await dial(channelWith(), (await unlinkedNumber()).id);
    whatsapp.server.pairing((await line.next("qr")).qr).askForPasskey();
    expect(await line.next("closed")).toMatchObject({ reason: "passkey" });
  });

  test("tells a QR that ran out from a lost connection", async () => {
    setOnServer("refs", 0);
    const line = await dial(channelWith(), (await unlinkedNumber()).id);
    expect(await line.next("closed")).toMatchObject({ reason: "qr_expired" });
  });

  test("logs out on WhatsApp's side", async () => {
    const { connection, account } = await openNumber();
    await connection.logout();
    await eventually(() => account.refusal).toBe(401);
  });

  test("signs in with the version that the operator set", async () => {
    const { account } = await openNumber(
      channelWith({ config: { WHATSAPP_VERSION: "2.3000.77" } }),
    );
    const version = { primary: 2, secondary: 3000, tertiary: 77 };
    expect(account.link.payload.userAgent.appVersion).toMatchObject(version);
  });
});

describe("disconnects", () => {
  test.each([
    [515, "restart"],
    [500, "lost"],
    [503, "lost"],
    [401, "logged_out"],
    [411, "logged_out"],
    [402, "banned"],
    [403, "banned"],
    [406, "banned"],
    [405, "outdated"],
  ])("reports %i as %s, and leaves the keys to the manager", async (code, reason) => {
    const { account, next, events, redial } = await openNumber();
    account.link.end(code);
    expect(await next("closed")).toMatchObject({ reason });
    await redial();
    expect(events.at(-1).type).toBe("closed");
  });

  test("reports 440 when another client takes the keys", async () => {
    const { next, redial } = await openNumber();
    await redial();
    expect(await next("closed")).toMatchObject({ reason: "replaced" });
  });

  test.each([503, 401])(
    "takes an upgrade refused with %i for a lost connection",
    async (status) => {
      setOnServer("upgrades", status);
      const line = await dial(channelWith(), (await unlinkedNumber()).id);
      expect(await line.next("closed")).toMatchObject({ reason: "lost" });
    },
  );

  test("can be closed while its upgrade hangs, and sends nothing meanwhile", async () => {
    setOnServer("upgrades", "hang");
    const { connection, events } = await dial(channelWith(), (await unlinkedNumber()).id);
    expect(await connection.send(outgoing())).toMatchObject({ outcome: "retry" });
    await connection.close();
    expect(events).toEqual([]);
  });

  test("fails a ping on a socket that has gone deaf, and can still be closed", async () => {
    const { connection, account } = await openNumber();
    await connection.ping();
    account.link.deaf = true;
    const ping = connection.ping().catch(() => "failed");
    await connection.close();
    expect(await ping).toBe("failed");
  });

  test("survives a malformed stanza, and drops only the socket with an unreadable frame", async () => {
    const [sick, well] = [await openNumber(), await openNumber()];
    sick.account.link.send(node("ib", {}, [node("dirty")]));
    sick.account.link.send(node("receipt", { id: "A" }));
    await sick.connection.ping();
    sick.account.link.write(Buffer.alloc(40));
    expect(await sick.next("closed")).toMatchObject({ reason: "lost" });
    await well.connection.ping();
  });

  test("leaves neither a closed connection nor its AsyncLocalStorage in memory", async () => {
    const [number, channel] = [await seedPairedNumber(app.ctx, null, newPhone()), channelWith()];
    const [{ run }, leftovers] = [AsyncLocalStorage.prototype, []];
    onTestFinished(() => {
      AsyncLocalStorage.prototype.run = run;
    });
    AsyncLocalStorage.prototype.run = function (store, ...rest) {
      if (store?.mutations) leftovers.push(new WeakRef(this));
      return run.call(this, store, ...rest);
    };
    async function connectAndSend() {
      const opened = Promise.withResolvers();
      const connection = await channel.connect(number.id, opened.resolve);
      await opened.promise;
      await connection.send(outgoing());
      await connection.close();
      leftovers.push(new WeakRef(connection));
    }
    await connectAndSend();
    const first = leftovers.splice(0);
    // The server and the pool keep the last thing that they handled, so another follows it.
    await connectAndSend();

    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    expect(first.length).toBeGreaterThan(1);
    await expect.poll(() => collect() ?? first.filter((ref) => ref.deref()).length).toBe(0);
  });
});

describe("keys", () => {
  test("are stored encrypted, under names that show no phone", async () => {
    const { connection, number } = await openNumber();
    const message = outgoing();
    await connection.send(message);
    await connection.close();
    const rows = await keysOf(number);
    const stored = rows.map(({ name, sealed }) => name + Buffer.from(sealed, "base64")).join();
    expect(rows.length).toBeGreaterThan(3);
    expect(stored).not.toMatch(new RegExp(`Buffer|privKey|${message.phone.slice(1)}`));
  });

  test("stay deleted though a connection is still writing", async () => {
    const { connection, number, channel } = await openNumber();
    await channel.forget(number.id);
    await connection.send(outgoing());
    await connection.close();
    expect(await keysOf(number)).toEqual([]);
  });

  test("are written only by the connection that took them last", async () => {
    const { id } = await unlinkedNumber();
    const [old, current] = [await takeKeyring(app.ctx, id), await takeKeyring(app.ctx, id)];
    await current.write(new Map(Object.entries({ a: "new", b: "gone" })));
    await current.write(new Map([["b", null]]));
    await old.write(new Map(Object.entries({ a: null, b: "stale" })));
    const stored = await (await takeKeyring(app.ctx, id)).read(["a", "b"]);
    expect(Object.fromEntries(stored)).toEqual({ a: "new", b: null });
  });

  test("that could not be written are still read, and are stored on closing", async () => {
    const { id } = await unlinkedNumber();
    const keyring = await takeKeyring(app.ctx, id);
    await app.ctx.pool.query(
      "alter table whatsapp_keys add constraint down check (false) not valid",
    );
    await expect(keyring.write(new Map([["a", "ratchet"]]))).rejects.toThrow();
    await app.ctx.pool.query("alter table whatsapp_keys drop constraint down");
    expect((await keyring.read(["a"])).get("a")).toBe("ratchet");
    await keyring.close();
    expect((await (await takeKeyring(app.ctx, id)).read(["a"])).get("a")).toBe("ratchet");
  });
});

test("the program does not load Baileys until a number is connected", async () => {
  const script = `
    import { registerHooks } from "node:module";
    registerHooks({ resolve(name, context, next) {
      if (name.includes("whiskeysockets")) console.log(context.parentURL);
      return next(name, context);
    } });
    await import("./server/main.ts");`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    "--input-type=module",
    "-e",
    script,
  ]);
  expect(stdout).toBe("");
});
