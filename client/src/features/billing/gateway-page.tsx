import { formatDate } from "@shared/basics/dates.ts";
import { getGateway, listInvoices } from "@shared/routes/billing/gateway.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Loaded } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { ConfirmPaymentDialog } from "./confirm-payment-dialog.tsx";
import { GatewayForm } from "./gateway-form.tsx";
import { InvoiceRow, NoInvoices } from "./invoice-row.tsx";

export function GatewayPage(): ReactNode {
  const gateway = useRead(getGateway, {});
  return (
    <Page title="الدفع والاشتراكات" description="تُدفع الباقات واشتراكات القاعات عبر ماي فاتورة.">
      {gateway.data?.cancellations.map(({ id, name, endsAt }) => (
        <Notice key={id} tone="caution">
          ألغت {name} التجديد، وآخر يوم في اشتراكها {formatDate(endsAt, "date")}.
        </Notice>
      ))}
      <InvoicesCard />
      <Loaded query={gateway}>{(settings) => <GatewayForm settings={settings} />}</Loaded>
    </Page>
  );
}

function InvoicesCard(): ReactNode {
  const pages = usePages(10);
  const invoices = useRead(listInvoices, pages.args, { keepPrevious: true });
  const { shown, open, close } = useDialog();
  const confirmButton = (hall: { id: string; name: string }, invoiceId: string): ReactNode => (
    <Button
      variant="soft"
      onClick={() =>
        open(<ConfirmPaymentDialog hall={hall} invoiceId={invoiceId} onClose={close} />)
      }
    >
      تأكيد الدفع
    </Button>
  );
  return (
    <Card title="مدفوعات اشتراكات القاعات">
      <PagedRows pages={pages} query={invoices} empty={<NoInvoices />}>
        {({ hallId, hallName, ...invoice }) => {
          const name = hallName ?? "قاعة محذوفة";
          const unpaid = hallId && invoice.status !== "paid";
          return (
            <InvoiceRow
              key={invoice.id}
              invoice={invoice}
              hallName={name}
              action={unpaid && confirmButton({ id: hallId, name }, invoice.id)}
            />
          );
        }}
      </PagedRows>
      {shown}
    </Card>
  );
}
