import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { formatMoney } from "@shared/business/billing.ts";
import { getSales, type Sales, type SalesFigures } from "@shared/routes/storefront/sales.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Segmented } from "@/ui/choice.tsx";
import { Columns, Progress } from "@/ui/figures.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";

const SPANS = { day: "آخر 30 يومًا", month: "آخر 12 شهرًا" };
const COUNTS = { signUps: "سجّلوا", firstSends: "أرسلوا أول مرة", purchases: "باقات بيعت" };
const AMOUNTS = { revenue: "الإيرادات", cost: "تكلفة الرسائل" };
/** Providers' prices are entered in riyals, whatever the gateway's currency. */
const COST_CURRENCY = "SAR";

const months = new Intl.DateTimeFormat("ar-u-ca-gregory-nu-latn", {
  month: "long",
  year: "numeric",
  timeZone: "UTC",
});

const revenueOf = (figures: SalesFigures): number =>
  figures.packageRevenue + figures.subscriptionRevenue;

export function SalesPage(): ReactNode {
  const [by, setBy] = useState<keyof typeof SPANS>("day");
  const nameOf = (start: string): string =>
    by === "day" ? formatDate(start, "date") : months.format(new Date(start));
  return (
    <Page title="الإيرادات" description="ومعها التسجيلات وتكلفة الرسائل.">
      <Segmented label="المدة" value={by} options={SPANS} onChange={setBy} />
      <Loaded query={useRead(getSales, { by })}>
        {(sales) => (
          <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
            <MoneyCard sales={sales} nameOf={nameOf} />
            <GrowthCard sales={sales} nameOf={nameOf} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}

interface SalesCardProps {
  sales: Sales;
  nameOf(start: string): string;
}

function MoneyCard({ sales, nameOf }: SalesCardProps): ReactNode {
  const { total, currency, periods, otherRevenue } = sales;
  const [shown, setShown] = useState<keyof typeof AMOUNTS>("revenue");
  const isComparable = currency === COST_CURRENCY;
  const max = Math.max(revenueOf(total), isComparable ? total.cost : 0);
  const revenueBar = (label: string, value: number): ReactNode => (
    <Bar label={label} text={formatMoney(value, currency)} value={value} max={max} tone="good" />
  );
  return (
    <Card
      title="الإيرادات مقابل التكلفة"
      description="قبل رسوم ماي فاتورة، ودون طلبات المتجر والدفعات التجريبية والمسترجَعة."
    >
      {revenueBar("الباقات", total.packageRevenue)}
      {revenueBar("اشتراكات القاعات", total.subscriptionRevenue)}
      <Bar
        label="تكلفة الرسائل"
        text={formatMoney(total.cost, COST_CURRENCY)}
        value={total.cost}
        max={isComparable ? max : undefined}
        tone="warning"
      />
      {isComparable && (
        <Bar label="الفرق" text={formatMoney(revenueOf(total) - total.cost, currency)} />
      )}
      {otherRevenue.map((other) => (
        <Bar
          key={other.currency}
          label="بعملة سابقة"
          text={formatMoney(other.amount, other.currency)}
        />
      ))}
      <Segmented label="الرسم" value={shown} options={AMOUNTS} onChange={setShown} />
      <Columns
        label={AMOUNTS[shown]}
        columns={periods.map((period) => ({
          label: nameOf(period.start),
          value: Math.round(shown === "cost" ? period.cost : revenueOf(period)),
          tone: shown === "cost" ? "warning" : "good",
        }))}
      />
    </Card>
  );
}

function GrowthCard({ sales: { total, periods }, nameOf }: SalesCardProps): ReactNode {
  const [shown, setShown] = useState<keyof typeof COUNTS>("signUps");
  const max = Math.max(total.signUps, total.firstSends, total.purchases);
  return (
    <Card
      title="من التسجيل إلى الشراء"
      description="أول إرسال يشمل كل الداعين، حتى من أنشأت حسابه قاعة أو الإدارة."
    >
      {(Object.keys(COUNTS) as (keyof typeof COUNTS)[]).map((name) => (
        <Bar
          key={name}
          label={COUNTS[name]}
          text={formatNumber(total[name])}
          value={total[name]}
          max={max}
        />
      ))}
      <Segmented label="الرسم" value={shown} options={COUNTS} onChange={setShown} />
      <Columns
        label={COUNTS[shown]}
        columns={periods.map((period) => ({ label: nameOf(period.start), value: period[shown] }))}
      />
    </Card>
  );
}

interface BarProps {
  label: string;
  text: string;
  value?: number;
  /** Without it there is only the text. */
  max?: number;
  tone?: Tone;
}

function Bar({ label, text, value = 0, max, tone }: BarProps): ReactNode {
  return (
    <div className="grid gap-1.5">
      <p className="flex justify-between gap-3 text-[15px] text-muted">
        {label} <b className="text-ink tabular-nums">{text}</b>
      </p>
      {max !== undefined && <Progress label={label} value={value} max={max} tone={tone} />}
    </div>
  );
}
