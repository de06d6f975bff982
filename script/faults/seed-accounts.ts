import { createAccount } from "#server/accounts/management/create-account";
import { ensureFirstAdmin } from "#server/accounts/management/ensure-first-admin";
import { packages } from "#server/business/billing/shop/shop-settings";
import { createClient } from "#server/business/halls/create-client";
import { createHall } from "#server/business/halls/create-hall";
import { withContext } from "#server/main";
import { NO_LIMITS, sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { readConfig } from "#server/platform/config";
import { writeSetting } from "#server/platform/settings";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { createEvent } from "#server/wedding/events/create-event";
import { DAY, later, wallTime } from "#shared/basics/dates";
import { newPhone } from "../../tests/support/people.ts";
import { seedPairedNumber } from "../../tests/support/whatsapp/seed.ts";
import { seedProviders } from "./seed-providers.ts";

export const PACKAGE = { product: "INV-100", messages: 100 };
export const POOL = 100_000;
/** Slow enough that a campaign is still under way when it is paused or its worker is killed. */
const PACE = { ...NO_LIMITS, minGapSeconds: 0.3, maxGapSeconds: 0.5 };

const WEDDINGS = [
  { quota: 100_000, zone: "Asia/Riyadh", ofHall: false },
  // These two depend on the hall's top-ups, and keep running out.
  { quota: 20, zone: "Asia/Dubai", ofHall: true },
  { quota: 20, zone: "Asia/Riyadh", ofHall: true },
  // Each of these has a story that would upset what the others' guests expect.
  { quota: 100_000, zone: "Asia/Riyadh", ofHall: false, story: "edits" },
  { quota: 10_000, zone: "Asia/Riyadh", ofHall: true, story: "suspension" },
  // These two take part in one story, and their numbers come to harm.
  { quota: 100_000, zone: "Asia/Riyadh", ofHall: false, story: "restricted" },
  { quota: 100_000, zone: "Asia/Riyadh", ofHall: false, story: "banned" },
];

/** The admin, a hall, seven hosts with an event and a linked number each, and the paid channels. */
export function seedAccounts(settings, providers) {
  return withContext(readConfig({ ...settings, LOG_LEVEL: "silent" }), async (ctx) => {
    await writeSetting(ctx, sendingLimits, PACE);
    await writeSetting(ctx, packages, [PACKAGE]);
    const admin = await ensureFirstAdmin(ctx);
    const systemPhone = newPhone();
    await seedPairedNumber(ctx, null, systemPhone);
    await seedProviders(ctx, providers);

    const password = "a password for the hall";
    const { account, code } = await createHall(ctx, {
      ...person("مدير القاعة"),
      venue: "قاعة اللؤلؤة",
      password,
      messageQuota: POOL,
      subscriptionEndsAt: later(ctx.clock.now(), 30 * DAY),
    });
    const hall = { id: account.id, code, password };
    const hosts = [];
    for (const wedding of WEDDINGS) hosts.push(await seedHost(ctx, hall, wedding));
    return { admin, systemPhone, hall, hosts };
  });
}

function person(name) {
  return { name, phone: newPhone(), onboarded: true };
}

async function seedHost(ctx, hall, { quota, zone, ofHall, story }) {
  const fields = { ...person("أبو فهد"), messageQuota: quota };
  const { account, code } = ofHall
    ? await createClient(ctx, hall.id, fields)
    : await createAccount(ctx, { ...fields, role: "user" });
  const { id, phone } = account;
  await seedPairedNumber(ctx, id, phone);
  const { id: eventId } = await createEvent(ctx, id, {
    title: "زواج فهد ونورة",
    sender: "أبو فهد",
    occasion: "حفل زواج ابننا فهد",
    date: wallTime(later(ctx.clock.now(), 30 * DAY), zone).date,
    time: "20:45",
    zone,
    venue: "قاعة اللؤلؤة",
    qrEntry: true,
  });
  const doors = [];
  for (const name of story ? [] : ["الباب الشرقي", "الباب الغربي"]) {
    doors.push(await createScanner(ctx, id, eventId, { name }));
  }
  return { id, code, phone, quota, ofHall, story, eventId, doors };
}
