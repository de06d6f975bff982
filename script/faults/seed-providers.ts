import { eq } from "drizzle-orm";
import { writeCloudAccount } from "#server/messaging/channels/cloud/account";
import { writeSmsAccount } from "#server/messaging/channels/sms/account";
import { GATEWAY_LABEL } from "#server/messaging/channels/sms/channel";
import { addGatewayNumber } from "#server/messaging/numbers/linking/add-gateway-number";
import { addCloudNumber } from "#server/messaging/numbers/linking/start-linking";
import { changeChannelSettings } from "#server/messaging/outbox/ways/channel-settings";
import { randomToken } from "#server/platform/secrets";
import { numbers } from "#shared/schema/numbers";

/** An official number that is open to hosts, and an SMS gateway that keeps no hours. */
export async function seedProviders(ctx, { cloud, sms }) {
  const official = await addCloudNumber(ctx, cloud.phone);
  await ctx.db.update(numbers).set({ openToHosts: true }).where(eq(numbers.id, official.id));
  await writeCloudAccount(ctx, {
    ...cloud.credentials,
    numberId: official.id,
    phone: cloud.phone,
    templateNames: {},
    dailyCap: 100_000,
  });
  const gateway = await addGatewayNumber(ctx, GATEWAY_LABEL);
  await writeSmsAccount(ctx, {
    ...sms.settings,
    numberId: gateway.id,
    reportToken: randomToken(),
    anyHour: true,
  });
  await changeChannelSettings(ctx, { officialPrice: 0.2, smsPartPrice: 0.1 });
}
