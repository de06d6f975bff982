import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { CURRENCIES, GATEWAY_COUNTRIES } from "#shared/business/billing";

const schema = z.object({
  token: z.string(),
  webhookSecret: z.string(),
  country: z.enum(GATEWAY_COUNTRIES),
  live: z.boolean(),
  /** The price of a month, in the country's currency. */
  amount: z.number(),
});
export type Gateway = z.output<typeof schema>;

export const gatewaySetting: Setting<Gateway> = {
  key: "gateway",
  schema,
  secret: true,
  initial: { token: "", webhookSecret: "", country: "SAU", live: false, amount: 0 },
};

interface Price {
  amount: number;
  currency: string;
}

export function priceOf({ amount, country }: Gateway): Price {
  return { amount, currency: CURRENCIES[country] };
}

/** Invoice ids of the test service and of each country are separate series. */
export function gatewayName({ live, country }: Gateway): string {
  return live ? country : "test";
}

export function setGateway(
  ctx: Context,
  actor: Actor,
  { token, webhookSecret, ...terms }: Omit<Gateway, "token" | "webhookSecret"> & Partial<Gateway>,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const before = await readSetting(tx, gatewaySetting);
    await writeSetting(tx, gatewaySetting, {
      ...terms,
      token: token || before.token,
      webhookSecret: webhookSecret || before.webhookSecret,
    });
    await recordAudit(tx, {
      action: "gateway.changed",
      actor,
      detail: { ...terms, newToken: !!token },
    });
  });
}
