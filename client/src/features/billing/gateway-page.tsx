import { formatDate } from "@shared/dates.ts";
import { getGateway, listInvoices } from "@shared/routes/gateway.ts";
import { ReceiptText } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { ConfirmPaymentDialog } from "./confirm-payment-dialog.tsx";
import { GatewayForm } from "./gateway-form.tsx";
import { InvoiceRow } from "./invoice-row.tsx";

const LIMIT = 10;

export function GatewayPage(): ReactNode {
  const [offset, setOffset] = useState(0);
  const [confirming, setConfirming] =
    useState<Omit<ComponentProps<typeof ConfirmPaymentDialog>, "onClose">>();
  const gateway = useRead(getGateway, {});
  const invoices = useRead(listInvoices, { limit: LIMIT, offset }, { keepPrevious: true });
  return (
    <Page title="اشتراكات القاعات" description="تدفع القاعة اشتراكها الشهري عبر ماي فاتورة.">
      {gateway.data?.cancellations.map(({ id, name, endsAt }) => (
        <Notice key={id} tone="caution">
          ألغت {name} التجديد، وآخر يوم في اشتراكها {formatDate(endsAt, "date")}.
        </Notice>
      ))}
      <Card title="المدفوعات">
        <Loaded query={invoices}>
          {({ items, total }) => (
            <>
              {total === 0 && <Empty icon={ReceiptText} title="لا توجد مدفوعات بعد" />}
              <Rows>
                {items.map(({ hallId, hallName, ...invoice }) => (
                  <InvoiceRow
                    key={invoice.id}
                    invoice={invoice}
                    hallName={hallName ?? "قاعة محذوفة"}
                    action={
                      hallId &&
                      invoice.status !== "paid" && (
                        <Button
                          variant="soft"
                          onClick={() =>
                            setConfirming({
                              hall: { id: hallId, name: hallName ?? "" },
                              invoiceId: invoice.id,
                            })
                          }
                        >
                          تأكيد الدفع
                        </Button>
                      )
                    }
                  />
                ))}
              </Rows>
              <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
            </>
          )}
        </Loaded>
      </Card>
      <Loaded query={gateway}>{(settings) => <GatewayForm settings={settings} />}</Loaded>
      {confirming && (
        <ConfirmPaymentDialog {...confirming} onClose={() => setConfirming(undefined)} />
      )}
    </Page>
  );
}
