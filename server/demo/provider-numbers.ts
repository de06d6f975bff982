import { sql } from "drizzle-orm";
import { z } from "zod";
import { type CloudAccount, writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { editApprovals, templateId } from "#server/messaging/channels/cloud/approvals";
import { currentEditions } from "#server/messaging/channels/cloud/editions";
import { addSimulatedDevice } from "#server/messaging/channels/simulator/simulate-scan";
import { findSmsGateway, writeSmsAccount } from "#server/messaging/channels/sms/account";
import { GATEWAY_LABEL } from "#server/messaging/channels/sms/channel";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { changeChannels } from "#server/messaging/numbers/admin/channels";
import { addGatewayNumber } from "#server/messaging/numbers/linking/add-gateway-number";
import { addCloudNumber } from "#server/messaging/numbers/linking/start-linking";
import { findCloudNumber, lockCloudNumber } from "#server/messaging/official/find-cloud-number";
import { type Context, inTransaction } from "#server/platform/context";
import { randomToken } from "#server/platform/secrets";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { SMS_COUNTRY_CODES } from "#shared/messaging/sms/rules";
import { demoPhone } from "./wedding.ts";

const OFFICIAL_PHONE = demoPhone(99);

/** Apart from the rest of the seed, so that a demo from before these channels gains them too. */
const seeded: Setting<boolean> = { key: "demo.providers", schema: z.boolean(), initial: false };

/** Adds the official number and the SMS gateway once. What the admin then changes stays. */
export function seedProviders(ctx: Context): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('demo seed'))`);
    if (await readSetting(tx, seeded)) return;
    const added = await addOfficialNumber(tx);
    await addSmsGateway(tx);
    if (added) await changeChannels(tx, null, { official: true });
    await writeSetting(tx, seeded, true);
  });
}

/** False when there is an official number already. Every template of a new one is approved. */
export async function addOfficialNumber(tx: Context): Promise<boolean> {
  await lockCloudNumber(tx);
  if (await findCloudNumber(tx)) return false;
  const number = await addCloudNumber(tx, OFFICIAL_PHONE);
  const account: CloudAccount = {
    simulated: true,
    numberId: number.id,
    phone: OFFICIAL_PHONE,
    phoneNumberId: "000000000000000",
    token: randomToken(),
    appSecret: randomToken(),
    templateNames: {},
    dailyCap: 2000,
  };
  await writeCloudAccount(tx, account);
  await addSimulatedDevice(tx, number.id, OFFICIAL_PHONE);
  const approved = { status: "APPROVED", at: tx.clock.now().getTime() };
  await editApprovals(tx, number.id, (approvals) => {
    approvals.listed = true;
    for (const edition of currentEditions(account)) {
      approvals.templates[templateId(edition)] = approved;
    }
  });
  numberChanged(tx, number);
  return true;
}

/** Does nothing when there is a gateway already. */
export async function addSmsGateway(tx: Context): Promise<void> {
  if (await findSmsGateway(tx)) return;
  const number = await addGatewayNumber(tx, GATEWAY_LABEL);
  await writeSmsAccount(tx, {
    simulated: true,
    numberId: number.id,
    provider: "unifonic",
    credential: "",
    sender: "Invatna",
    countries: [...SMS_COUNTRY_CODES],
    anyHour: true,
    reportToken: randomToken(),
  });
  numberChanged(tx, number);
}
