import { sql } from "drizzle-orm";
import {
  phonesWithoutWhatsApp,
  setPhonesWithoutWhatsApp,
} from "#server/messaging/channels/simulator/simulate-fault";
import { restartWarmUps } from "#server/messaging/manager/phone-history";
import { changeChannels, viewChannels } from "#server/messaging/numbers/admin/channels";
import { findCloudNumber } from "#server/messaging/official/find-cloud-number";
import { demoHasRealLimits } from "#server/messaging/outbox/pacing/limits";
import { type Context, inTransaction } from "#server/platform/context";
import { requireGuestPhone } from "#server/platform/require-phone";
import { readSetting, writeSetting } from "#server/platform/settings";
import type { DemoConditions, DemoConditionsChange } from "#shared/routes/demo";
import { addOfficialNumber, addSmsGateway } from "./provider-numbers.ts";

export async function readConditions(ctx: Context): Promise<DemoConditions> {
  const { official, sms } = await viewChannels(ctx);
  return {
    realLimits: await readSetting(ctx, demoHasRealLimits),
    official: official.allowed,
    sms: sms.allowed && sms.setUp,
    withoutWhatsApp: await phonesWithoutWhatsApp(ctx),
    officialPhone: (await findCloudNumber(ctx))?.account.phone ?? null,
  };
}

/** What is left out stays as it is. Switching on a channel that the admin removed adds it again. */
export function changeConditions(ctx: Context, change: DemoConditionsChange): Promise<void> {
  const { realLimits, withoutWhatsApp, ...channels } = change;
  const phones = withoutWhatsApp?.map((phone) => requireGuestPhone(phone, true));
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('demo conditions'))`);
    if (phones) await setPhonesWithoutWhatsApp(tx, phones);
    if (realLimits && !(await readSetting(tx, demoHasRealLimits))) await restartWarmUps(tx);
    if (realLimits !== undefined) await writeSetting(tx, demoHasRealLimits, realLimits);
    if (channels.official) await addOfficialNumber(tx);
    if (channels.sms) await addSmsGateway(tx);
    // Also with no channel to switch, since it wakes the senders and the planner.
    await changeChannels(tx, null, channels);
  });
}
