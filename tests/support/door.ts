import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { login } from "#shared/routes/accounts/auth";
import { createScanner } from "#shared/routes/door/host";
import { checkIn } from "#shared/routes/door/staff";
import { guests } from "#shared/schema/guests";
import { listGuest, planEvent, signUp } from "./people.ts";

/** A signed-in scanner: `{id, code, link, api, scan(pass, fields)}`. */
export async function openDoor(app, host, event, details = {}) {
  const scanner = await host.api.call(createScanner, {
    eventId: event.id,
    name: "الباب الرئيسي",
    ...details,
  });
  const api = app.client();
  await api.call(login, { code: scanner.code });
  const scan = (pass, fields) => api.call(checkIn, { pass, scanId: randomUUID(), ...fields });
  return { ...scanner, api, scan };
}

/** A host's event with QR entry, and ways to give it doors and guests who have answered. */
export async function planWedding(app, details = {}) {
  const host = await signUp(app);
  const event = await planEvent(app, host, { qrEntry: true, ...details });
  async function invite({ rsvp = "accepted", acceptedSeats, ...fields } = {}) {
    const guest = await listGuest(app, host, event, fields);
    const answer = {
      rsvp,
      acceptedSeats: rsvp === "accepted" ? (acceptedSeats ?? guest.seats) : 0,
    };
    await app.db.update(guests).set(answer).where(eq(guests.id, guest.id));
    return { ...guest, ...answer };
  }
  return {
    host,
    event,
    eventId: event.id,
    invite,
    door: (more) => openDoor(app, host, event, more),
  };
}

/** The record of a door that admitted a whole party without signal. */
export function offlineScan(app, guest, fields) {
  return {
    kind: "scan",
    eventId: guest.eventId,
    scanId: randomUUID(),
    guestId: guest.id,
    result: "admitted",
    reason: null,
    seats: guest.seats,
    method: "pass",
    override: false,
    note: "",
    at: app.clock.now().toISOString(),
    ...fields,
  };
}
