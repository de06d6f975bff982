import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import {
  CURRENCIES,
  decimalsOf,
  GATEWAY_COUNTRIES,
  type PaymentMode,
} from "#shared/business/billing";

const schema = z.object({
  token: z.string(),
  webhookSecret: z.string(),
  country: z.enum(GATEWAY_COUNTRIES),
  live: z.boolean(),
  /** The price of a month, in the country's currency. 0 when halls cannot pay online. */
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

/** In the demo every payment is pretended, so none is set apart as a test. */
export function isTestGateway(ctx: Context, name: string | null): boolean {
  return name === "test" && !ctx.config.demo;
}

export function paymentMode(ctx: Context, gateway: Gateway): PaymentMode {
  if (!gateway.token) return "off";
  return isTestGateway(ctx, gatewayName(gateway)) ? "test" : "live";
}

/** The gateway would round a finer amount, and the payment would then differ from its invoice. */
export function requirePayable(field: string, amount: number, currency: string): void {
  const decimals = decimalsOf(currency);
  if (Number(amount.toFixed(decimals)) === amount) return;
  const most = decimals === 3 ? "ثلاث خانات عشرية" : "خانتان عشريتان";
  throw invalidField(field, "invalid_input", `${most} على الأكثر`);
}

export function setGateway(
  ctx: Context,
  actor: Actor,
  { token, webhookSecret, ...terms }: Omit<Gateway, "token" | "webhookSecret"> & Partial<Gateway>,
): Promise<void> {
  requirePayable("amount", terms.amount, CURRENCIES[terms.country]);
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
