import { listPurchases } from "@shared/routes/storefront/purchases.ts";
import { ReceiptText } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { CheckPaymentLink } from "./purchase-outcome.tsx";
import { PurchaseRow } from "./purchase-row.tsx";

/** Shows nothing until something has been bought. */
export function PurchasesCard(): ReactNode {
  const home = useMe().role === "hall" ? "/hall" : "/dashboard";
  const pages = usePages(5);
  const purchases = useRead(listPurchases, pages.args, { keepPrevious: true });
  if (!purchases.data?.total && !purchases.error) return null;
  return (
    <Card title="المشتريات">
      <PagedRows pages={pages} query={purchases} empty={null}>
        {(purchase) => (
          <PurchaseRow
            key={purchase.id}
            purchase={purchase}
            actions={
              purchase.paidAt ? (
                <ButtonLink
                  variant="soft"
                  icon={ReceiptText}
                  href={`${home}/receipts/${purchase.id}`}
                >
                  الإيصال
                </ButtonLink>
              ) : (
                purchase.status === "open" && <CheckPaymentLink invoiceId={purchase.id} />
              )
            }
          />
        )}
      </PagedRows>
    </Card>
  );
}
