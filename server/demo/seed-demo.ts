import { sql } from "drizzle-orm";
import { createAccount, type NewAccount } from "#server/accounts/management/create-account";
import { gatewaySetting } from "#server/business/billing/gateway/gateway-settings";
import { packages } from "#server/business/billing/shop/shop-settings";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { type Context, inTransaction } from "#server/platform/context";
import { randomToken } from "#server/platform/secrets";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { replacementShare } from "#server/wedding/chairs/replacement-share";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import { createEvent } from "#server/wedding/events/create-event";
import { UNLIMITED } from "#shared/basics/domain";
import { type DemoSignIns, demoSignIns } from "#shared/routes/demo";
import { seedHall } from "./seed-hall.ts";
import { daysAhead, seedWedding } from "./seed-wedding.ts";
import { demoPhone } from "./wedding.ts";
import { HENNA_WORDS, WEDDING_WORDS } from "./words.ts";

export const DEMO_PACKAGE = { product: "INV-100", messages: 100 };

interface SeededAccount {
  id: string;
  name: string;
  phone: string;
  code: string;
}

const signIns: Setting<DemoSignIns | null> = {
  key: "demo.sign-ins",
  schema: demoSignIns,
  initial: null,
  secret: true,
};

/** Gives the demo's sign-ins, seeding it first when that has never been done. */
export async function ensureSeeded(ctx: Context): Promise<DemoSignIns> {
  return (
    (await readSetting(ctx, signIns)) ??
    inTransaction(ctx, async (tx) => {
      await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('demo seed'))`);
      const seeded = (await readSetting(tx, signIns)) ?? (await seed(tx));
      await writeSetting(tx, signIns, seeded);
      return seeded;
    })
  );
}

async function seed(tx: Context): Promise<DemoSignIns> {
  let phones = 0;
  const password = randomToken(9);
  async function signUp(fields: NewAccount): Promise<SeededAccount> {
    const phone = demoPhone(++phones);
    const { account, code } = await createAccount(tx, { ...fields, phone, onboarded: true });
    return { id: account.id, name: account.name, phone, code };
  }

  await linkSimulatedNumber(tx, null, demoPhone(0));
  await writeSetting(tx, packages, [DEMO_PACKAGE, { product: "INV-OPEN", messages: UNLIMITED }]);
  await writeSetting(tx, replacementShare, 15);
  await writeSetting(tx, gatewaySetting, { ...gatewaySetting.initial, token: "demo", amount: 299 });

  const admin = await signUp({
    role: "admin",
    name: "مدير المنصة",
    password,
    messageQuota: UNLIMITED,
  });
  const coAdmin = await signUp({ role: "coadmin", name: "مساعد المدير", password });
  const hall = await seedHall(tx, password);

  const host = await signUp({ role: "user", name: "أبو فهد", messageQuota: 800 });
  const otherHost = await signUp({ role: "user", name: "أم ريم", messageQuota: 20 });
  const cohost = await signUp({ role: "user", name: "أم نورة" });
  for (const { id, phone } of [host, otherHost, cohost]) await linkSimulatedNumber(tx, id, phone);

  const wedding = await createEvent(tx, host.id, {
    title: "زواج فهد ونورة",
    sender: "عائلة السالم",
    occasion: "حفل زواج ابننا فهد",
    ...WEDDING_WORDS,
    date: daysAhead(tx, 45),
    time: "20:30",
    venue: "قصر الياسمين، الرياض",
    mapUrl: "https://maps.google.com/?q=24.7743,46.7386",
    note: "بحضوركم تكتمل فرحتنا.",
    contactPhone: host.phone,
    showSeats: true,
    dailySummary: true,
    qrEntry: true,
    walkIns: true,
  });
  await seedWedding(tx, wedding, cohost);
  // With no section and no groups, it admits everyone.
  const scanner = await createScanner(tx, host.id, wedding.id, {
    name: "الباب الرئيسي",
    groups: [],
  });

  const henna = await createEvent(tx, otherHost.id, {
    title: "ليلة حناء ريم",
    sender: "أم ريم",
    occasion: "ليلة حناء ابنتنا ريم",
    words: HENNA_WORDS,
    date: daysAhead(tx, 60),
    time: "19:00",
    venue: "استراحة النخيل، الخبر",
    qrEntry: true,
  });

  return {
    admin: { code: admin.code, password },
    coAdmin: { code: coAdmin.code, password },
    hall: { code: hall.code, password },
    host: { code: host.code, eventId: wedding.id },
    cohost: { code: cohost.code, eventId: wedding.id },
    otherHost: { code: otherHost.code, eventId: henna.id },
    scanner: { code: scanner.code },
  };
}
