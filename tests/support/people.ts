import { eq } from "drizzle-orm";
import { createAccount } from "#server/accounts/management/create-account";
import { hashPassword } from "#server/accounts/password";
import { DAY, later, wallTime } from "#shared/basics/dates";
import { login } from "#shared/routes/accounts/auth";
import { createEvent } from "#shared/routes/events";
import { addGuest } from "#shared/routes/guests/guests";
import { accounts } from "#shared/schema/accounts";
import { guests } from "#shared/schema/guests";
import { halls } from "#shared/schema/halls";

/** At the real cost, hashing would be much of the tests' time. */
export const QUICK_COST = 256;

let phones = 0;

/** A Saudi mobile that no other call in this process has given. */
export function newPhone() {
  return `+96655${String(1_000_000 + ++phones)}`;
}

/** A signed-in account, by default a host with 100 messages: `{id, phone, code, password, api}`. */
export async function signUp(app, fields = {}) {
  const { role = "user" } = fields;
  const usual = ["hall", "coadmin", "admin"].includes(role) ? "correct horse battery" : undefined;
  const password = fields.password ?? usual;
  const { account, code } = await createAccount(app.ctx, {
    role,
    name: "أبو فهد",
    phone: newPhone(),
    messageQuota: { admin: -1, coadmin: 0 }[role] ?? 100,
    onboarded: true,
    ...fields,
    password: undefined,
  });
  if (password) {
    const passwordHash = await hashPassword(password, QUICK_COST);
    await app.db.update(accounts).set({ passwordHash }).where(eq(accounts.id, account.id));
    Object.assign(account, { passwordHash });
  }
  if (role === "hall") {
    const subscriptionEndsAt = later(app.clock.now(), 30 * DAY);
    await app.db
      .insert(halls)
      .values({ id: account.id, venue: "قاعة اللؤلؤة", subscriptionEndsAt });
  }
  const api = app.client();
  await api.call(login, { code, password });
  return { ...account, code, password, api };
}

/** A complete event, thirty days from now at 20:30 in Riyadh. */
export function planEvent(app, host, details = {}) {
  return host.api.call(createEvent, {
    title: "زواج فهد ونورة",
    sender: "أبو فهد",
    occasion: "حفل زواج ابننا فهد",
    date: wallTime(later(app.clock.now(), 30 * DAY), "Asia/Riyadh").date,
    time: "20:30",
    ...(!host.hallId && { venue: "قاعة اللؤلؤة" }),
    ...details,
  });
}

/** A guest as the API shows them, with the `token` and `pass` from their row. */
export async function listGuest(app, host, event, details = {}) {
  const guest = await host.api.call(addGuest, {
    eventId: event.id,
    name: "نورة السالم",
    phone: newPhone(),
    ...details,
  });
  return { ...(await guestRow(app, guest)), ...guest };
}

export async function guestRow(app, guest) {
  const [row] = await app.db.select().from(guests).where(eq(guests.id, guest.id));
  return row;
}
