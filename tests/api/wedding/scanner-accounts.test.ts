import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { login } from "#shared/routes/accounts/auth";
import * as hosts from "#shared/routes/door/host";
import { checkIn, signInByLink, syncDoor } from "#shared/routes/door/staff";
import { deleteEvent, getEvent, updateEvent } from "#shared/routes/events";
import { accounts } from "#shared/schema/accounts";
import { useApp } from "../../support/app.ts";
import { planWedding } from "../../support/door.ts";
import { planEvent, signUp } from "../../support/people.ts";

const app = useApp({
  env: { TRUST_PROXY: "1" },
});

const NOTHING = { records: [], digests: [] };
const keyOf = (scanner) => new URL(scanner.link).hash.replace("#key=", "");
const exists = async ({ id }) => (await app.db.$count(accounts, eq(accounts.id, id))) === 1;

describe("a scanner account", () => {
  test("needs QR entry, which a hall can withhold from its client", async () => {
    const host = await signUp(app, { qrAllowed: false });
    const { id: eventId } = await planEvent(app, host);
    expect(await host.api.refusal(hosts.createScanner, { eventId, name: "باب" })).toBe(
      "409 qr_entry_off",
    );
    expect(await host.api.refusal(updateEvent, { eventId, qrEntry: true })).toBe(
      "403 qr_not_allowed",
    );
  });

  test("signs in by its link, until that is reissued or revoked", async () => {
    const { host, eventId, invite, door } = await planWedding(app);
    const [guest, scanner, phone] = [await invite(), await door(), app.client()];
    await phone.call(signInByLink, { key: keyOf(scanner) });
    await phone.call(checkIn, { pass: guest.pass, scanId: randomUUID() });
    expect(await phone.refusal(getEvent, { eventId })).toBe("403 forbidden");

    const reissued = await host.api.call(hosts.reissueScanner, { scannerId: scanner.id });
    expect(await phone.refusal(syncDoor, NOTHING)).toBe("401 signed_out");
    expect(await phone.refusal(signInByLink, { key: keyOf(scanner) })).toBe("401 wrong_link");
    expect((await phone.attempt(login, { code: scanner.code })).status).toBe(401);
    await phone.call(signInByLink, { key: keyOf(reissued) });

    await host.api.call(hosts.revokeScanner, { scannerId: scanner.id });
    expect(await phone.refusal(syncDoor, NOTHING)).toBe("401 signed_out");
    expect(await phone.refusal(signInByLink, { key: keyOf(reissued) })).toBe("401 wrong_link");
    expect((await host.api.call(hosts.getArrivals, { eventId })).byDoor).toEqual([
      { door: scanner.name, seats: 1 },
    ]);
  });

  test("signs in by its link from an address that wrong codes have banned", async () => {
    const scanner = await (await planWedding(app)).door();
    const phone = app.client({ "x-forwarded-for": "192.0.2.7" });
    for (let tries = 0; tries < 12; tries++)
      await phone.attempt(login, { code: `WRONG${tries}AA` });
    expect((await phone.attempt(login, { code: scanner.code })).status).toBe(429);
    await phone.call(signInByLink, { key: keyOf(scanner) });
    expect((await phone.call(syncDoor, NOTHING)).door.id).toBe(scanner.id);
  });

  test("is let into no route but the door's and its own identity", () => {
    const routes = app.features
      .flatMap((feature) => feature.routes ?? [])
      .map(({ route }) => route);
    const allowed = routes.filter(({ roles }) => roles.includes("scanner")).map(({ path }) => path);
    expect(allowed.sort()).toEqual([
      "/api/auth/me",
      "/api/checkins",
      "/api/door/guests/:guestId/admit",
      "/api/door/sync",
      "/api/live",
    ]);
  });

  test("stops with a suspended host, and goes with its event or its host", async () => {
    const [first, second] = [await planWedding(app), await planWedding(app)];
    const [ofEvent, ofHost] = [await first.door(), await second.door()];
    await first.host.api.call(deleteEvent, { eventId: first.eventId });
    expect([await exists(ofEvent), await exists(ofHost)]).toEqual([false, true]);

    await app.db
      .update(accounts)
      .set({ suspension: "admin" })
      .where(eq(accounts.id, second.host.id));
    await expect(ofHost.scan("1")).rejects.toThrow("door_suspended");
    expect(await ofHost.api.refusal(syncDoor, NOTHING)).toBe("403 door_suspended");
    expect(await app.client().refusal(signInByLink, { key: keyOf(ofHost) })).toBe(
      "403 door_suspended",
    );
    await deleteAccount(app.ctx, second.host.id);
    expect(await exists(ofHost)).toBe(false);
  });
});
