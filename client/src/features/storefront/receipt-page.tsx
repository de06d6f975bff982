import { formatDate } from "@shared/basics/dates.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { formatMoney } from "@shared/business/billing.ts";
import { getPurchase, type PurchaseView } from "@shared/routes/storefront/purchases.ts";
import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import { useParams } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { site } from "@/api/site.ts";
import { useMe } from "@/api/use-me.ts";
import { Button } from "@/ui/button.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

export function ReceiptPage(): ReactNode {
  const { invoiceId = "" } = useParams();
  const { role } = useMe();
  const query = useRead(getPurchase, { invoiceId });
  if (query.error?.status === 404) return <NotFound />;
  return (
    <Page
      title="الإيصال"
      className="max-w-xl"
      back={role === "hall" ? "/hall/billing" : "/dashboard/settings"}
      actions={
        <Button variant="soft" icon={Printer} onClick={() => print()}>
          طباعة
        </Button>
      }
    >
      <Loaded query={query}>
        {(purchase) =>
          purchase.paidAt ? (
            <Receipt purchase={purchase} paidAt={purchase.paidAt} />
          ) : (
            <Notice>يصدر الإيصال بعد اكتمال الدفع.</Notice>
          )
        }
      </Loaded>
    </Page>
  );
}

function Receipt({ purchase, paidAt }: { purchase: PurchaseView; paidAt: string }): ReactNode {
  const lines = {
    المشتري: useMe().name,
    الباقة: purchase.name,
    الرصيد: countOf(purchase.messages, MESSAGES),
    التاريخ: formatDate(paidAt, "date"),
    "رقم العملية في ماي فاتورة": purchase.gatewayId,
  };
  return (
    <Card title={`إيصال دفع من ${site.brand}`} className="print:shadow-none">
      <p className="font-semibold text-4xl text-brand-deep tabular-nums">
        {formatMoney(purchase.amount, purchase.currency)}
      </p>
      {purchase.isTest && <Notice tone="caution">دفعة تجريبية، لم يُخصم بها أي مبلغ.</Notice>}
      {purchase.refundedAt && (
        <Notice tone="caution">استُرجع المبلغ في {formatDate(purchase.refundedAt, "date")}.</Notice>
      )}
      <dl className="divide-y divide-line text-[15px]">
        {Object.entries(lines).map(([label, value]) => (
          <div key={label} className="flex justify-between gap-4 py-2.5">
            <dt className="text-muted">{label}</dt>
            <dd className="text-end font-semibold">{value}</dd>
          </div>
        ))}
      </dl>
      <p className="text-muted text-sm">هذا إيصال بالدفع، وليس فاتورة ضريبية.</p>
    </Card>
  );
}
