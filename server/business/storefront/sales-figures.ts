import { and, count, eq, gte, isNull, min, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import {
  gatewaySetting,
  isTestGateway,
  priceOf,
} from "#server/business/billing/gateway/gateway-settings";
import { toRiyals } from "#server/messaging/outbox/ways/spending";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import { DAY, DEFAULT_ZONE, dayOf, instantOf, later } from "#shared/basics/dates";
import type { InvoicePurpose } from "#shared/business/billing";
import type { Sales, SalesFigures } from "#shared/routes/storefront/sales";
import { auditLog } from "#shared/schema/audit";
import { invoices } from "#shared/schema/billing";
import { ledger } from "#shared/schema/ledger";
import { dailySpending } from "#shared/schema/spending";
import { purchases } from "#shared/schema/storefront";

// All of it is read from tables that outlive accounts and events, so that cleanup changes no figure.

interface Daily {
  day: string;
  value: number;
}

type Payments = Daily & { purpose: InvoicePurpose; currency: string; payments: number };

const DAYS_SHOWN = 30;
const MONTHS_SHOWN = 12;

function dayInRiyadh(moment: SQLWrapper): SQL<string> {
  return sql`(${moment} at time zone ${DEFAULT_ZONE})::date::text`;
}

/** The first day of each period, oldest first. */
function periodStarts(now: Date, by: "day" | "month"): string[] {
  if (by === "day")
    return Array.from({ length: DAYS_SHOWN }, (_, ago) => dayOf(later(now, -ago * DAY))).reverse();
  const today = new Date(dayOf(now));
  return Array.from({ length: MONTHS_SHOWN }, (_, ago) =>
    dayOf(new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() - ago))),
  ).reverse();
}

/** Exact to a thousandth, the smallest part of any of the currencies. */
function sumOf(rows: Daily[]): number {
  return rows.reduce((sum, { value }) => sum + Math.round(value * 1000), 0) / 1000;
}

export async function salesFigures(ctx: Context, by: "day" | "month"): Promise<Sales> {
  const starts = periodStarts(ctx.clock.now(), by);
  const [firstDay = ""] = starts;
  const since = instantOf({ date: firstDay, time: "00:00" }, DEFAULT_ZONE);
  const { currency } = priceOf(await readSetting(ctx, gatewaySetting));
  const signUps = await readSignUps(ctx, since);
  const firstSends = await readFirstSends(ctx, since);
  const payments = await readPayments(ctx, since);
  const costs = await readCosts(ctx, firstDay);

  function figuresFor(from: string, until?: string): SalesFigures {
    const within = <Row extends Daily>(rows: Row[]): Row[] =>
      rows.filter(({ day }) => day >= from && (!until || day < until));
    const paidFor = (purpose: InvoicePurpose): Payments[] =>
      within(payments).filter((row) => row.purpose === purpose);
    const revenueFrom = (purpose: InvoicePurpose): number =>
      sumOf(paidFor(purpose).filter((row) => row.currency === currency));
    return {
      signUps: sumOf(within(signUps)),
      firstSends: sumOf(within(firstSends)),
      purchases: paidFor("package").reduce((sum, row) => sum + row.payments, 0),
      packageRevenue: revenueFrom("package"),
      subscriptionRevenue: revenueFrom("subscription"),
      cost: sumOf(within(costs)),
    };
  }

  const others = payments.filter((row) => row.currency !== currency);
  return {
    currency,
    total: figuresFor(firstDay),
    periods: starts.map((start, index) => ({ start, ...figuresFor(start, starts[index + 1]) })),
    otherRevenue: [...new Set(others.map((row) => row.currency))].map((other) => ({
      currency: other,
      amount: sumOf(others.filter((row) => row.currency === other)),
    })),
  };
}

function readSignUps(ctx: Context, since: Date): Promise<Daily[]> {
  return ctx.db
    .select({ day: dayInRiyadh(auditLog.createdAt), value: count() })
    .from(auditLog)
    .where(and(eq(auditLog.action, "account.signed_up"), gte(auditLog.createdAt, since)))
    .groupBy(sql`1`);
}

function readFirstSends(ctx: Context, since: Date): Promise<Daily[]> {
  const firsts = ctx.db
    .select({ at: min(ledger.createdAt).as("at") })
    .from(ledger)
    .where(eq(ledger.kind, "invitation"))
    .groupBy(ledger.accountId)
    .having(gte(min(ledger.createdAt), since))
    .as("firsts");
  return ctx.db
    .select({ day: dayInRiyadh(firsts.at), value: count() })
    .from(firsts)
    .groupBy(sql`1`);
}

/** A refunded purchase leaves the period in which it was paid. */
async function readPayments(ctx: Context, since: Date): Promise<Payments[]> {
  const { purpose, currency, gateway } = invoices;
  const rows = await ctx.db
    .select({
      day: dayInRiyadh(invoices.paidAt),
      purpose,
      currency,
      gateway,
      payments: count(),
      value: sql`sum(${invoices.amount})`.mapWith(Number),
    })
    .from(invoices)
    .leftJoin(purchases, eq(purchases.id, invoices.id))
    .where(and(gte(invoices.paidAt, since), isNull(purchases.refundedAt)))
    .groupBy(sql`1`, purpose, currency, gateway);
  return rows.filter((row) => !isTestGateway(ctx, row.gateway));
}

async function readCosts(ctx: Context, firstDay: string): Promise<Daily[]> {
  const rows = await ctx.db.select().from(dailySpending).where(gte(dailySpending.day, firstDay));
  return rows.map(({ day, amount }) => ({ day, value: toRiyals(amount) }));
}
