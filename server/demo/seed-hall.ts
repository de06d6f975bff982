import { createClient } from "#server/business/halls/create-client";
import { createHall } from "#server/business/halls/create-hall";
import type { Context } from "#server/platform/context";
import { createEvent } from "#server/wedding/events/create-event";
import { DAY, later } from "#shared/basics/dates";
import { daysAhead } from "./seed-wedding.ts";
import { demoPhone } from "./wedding.ts";

const CLIENTS = [
  { name: "أبو سلطان", title: "زواج سلطان", messageQuota: 400, days: 34 },
  { name: "أم عبدالعزيز", title: "زواج عبدالعزيز", messageQuota: 250, days: 52 },
];

/** A hall with two clients, close enough to its expiry to be offered a renewal. */
export async function seedHall(tx: Context, password: string): Promise<{ code: string }> {
  const { account: hall, code } = await createHall(tx, {
    name: "قاعة اللؤلؤة",
    venue: "قاعة اللؤلؤة",
    phone: demoPhone(20),
    password,
    messageQuota: 5000,
    subscriptionEndsAt: later(tx.clock.now(), 12 * DAY),
    onboarded: true,
  });
  for (const [index, { title, days, ...client }] of CLIENTS.entries()) {
    const { account } = await createClient(tx, hall.id, {
      ...client,
      phone: demoPhone(21 + index),
      onboarded: true,
    });
    await createEvent(tx, account.id, {
      title,
      sender: client.name,
      occasion: `حفل ${title}`,
      date: daysAhead(tx, days),
      time: "21:00",
    });
  }
  return { code };
}
