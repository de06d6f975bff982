import { eq } from "drizzle-orm";
import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { lockLimit } from "#server/platform/lock-limit";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import {
  CURRENCIES,
  decimalsOf,
  GATEWAY_COUNTRIES,
  type PaymentMode,
} from "#shared/business/billing";
import { invoices } from "#shared/schema/billing";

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

/** What the admin has switched away from, by `gatewayName`, while its invoices may still be paid. */
const formerGateways: Setting<Record<string, Gateway>> = {
  key: "gateway.former",
  schema: z.record(z.string(), schema),
  secret: true,
  initial: {},
};

interface Price {
  amount: number;
  currency: string;
}

export function priceOf({ amount, country }: Gateway): Price {
  return { amount, currency: CURRENCIES[country] };
}

/** Invoice ids of the test service and of each country are separate series. */
export function gatewayName({ live, country }: Pick<Gateway, "live" | "country">): string {
  return live ? country : "test";
}

/** The gateway that issued an invoice, or with no name the present one. */
export async function gatewayNamed(ctx: Context, name?: string | null): Promise<Gateway> {
  const present = await readSetting(ctx, gatewaySetting);
  if (!name || name === gatewayName(present)) return present;
  const former = (await readSetting(ctx, formerGateways))[name];
  if (former) return former;
  throw conflict("gateway_changed", "صدرت هذه الفاتورة بإعدادات دفع سابقة لم تعد محفوظة.");
}

/** Erases the keys of former gateways that have no open invoice. */
export function forgetFormerGateways(ctx: Context): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockLimit(tx, "gateway", "all");
    const former = Object.entries(await readSetting(tx, formerGateways));
    if (former.length === 0) return;
    const open = await tx.db
      .selectDistinct({ gateway: invoices.gateway })
      .from(invoices)
      .where(eq(invoices.status, "open"));
    const needed = former.filter(([name]) => open.some(({ gateway }) => gateway === name));
    await writeSetting(tx, formerGateways, Object.fromEntries(needed));
  });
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
    await lockLimit(tx, "gateway", "all");
    const before = await readSetting(tx, gatewaySetting);
    if (before.token && gatewayName(before) !== gatewayName(terms)) {
      const former = await readSetting(tx, formerGateways);
      await writeSetting(tx, formerGateways, { ...former, [gatewayName(before)]: before });
    }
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
