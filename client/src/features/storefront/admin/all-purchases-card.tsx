import { formatNumber } from "@shared/basics/plural.ts";
import type { HoldReason } from "@shared/business/storefront.ts";
import { listAllPurchases, type ManagedPurchase } from "@shared/routes/storefront/admin.ts";
import { ReceiptText, Search } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { PurchaseRow } from "../purchase-row.tsx";
import { CreditDialog, LookUpDialog, RefundDialog } from "./purchase-dialogs.tsx";

const HOLD_REASONS: Record<HoldReason, string> = {
  differs: "المدفوع لا يطابق الفاتورة. راجعه في بوابة ماي فاتورة.",
  test_payment: "دفعة تجريبية، لم يصلك بها أي مبلغ.",
  account_gone: "دُفعت وليس لمشتريها حساب. تجد اسمه في بوابة ماي فاتورة.",
  unlimited: "صار رصيد المشتري مفتوحًا قبل أن يدفع.",
};

export function AllPurchasesCard(): ReactNode {
  const pages = usePages(10);
  const purchases = useRead(listAllPurchases, pages.args, { keepPrevious: true });
  const { shown, open, close } = useDialog();
  const actionsFor = (purchase: ManagedPurchase): ReactNode => (
    <>
      {purchase.status !== "paid" && purchase.status !== "refunded" && (
        <Button
          variant={purchase.status === "held" ? "soft" : "ghost"}
          onClick={() => open(<CreditDialog purchase={purchase} onClose={close} />)}
        >
          احتساب
        </Button>
      )}
      {(purchase.status === "paid" || purchase.status === "held") && (
        <Button
          variant="ghost"
          onClick={() => open(<RefundDialog purchase={purchase} onClose={close} />)}
        >
          استرجاع
        </Button>
      )}
    </>
  );
  return (
    <Card
      title="المشتريات"
      actions={
        <Button
          variant="ghost"
          icon={Search}
          onClick={() => open(<LookUpDialog onClose={close} />)}
        >
          تحقّق من فاتورة
        </Button>
      }
    >
      <PagedRows
        pages={pages}
        query={purchases}
        empty={<Empty icon={ReceiptText} title="لم يشترِ أحد بعد" />}
      >
        {(purchase) => (
          <PurchaseRow
            key={purchase.id}
            purchase={purchase}
            details={<Details purchase={purchase} />}
            actions={actionsFor(purchase)}
          />
        )}
      </PagedRows>
      {shown}
    </Card>
  );
}

function Details({ purchase }: { purchase: ManagedPurchase }): ReactNode {
  const { buyerName, buyerPhone, takenBack, holdReason } = purchase;
  return (
    <>
      <Facts>
        <span>{buyerName ?? "حساب محذوف"}</span>
        {buyerPhone && <Ltr>{buyerPhone}</Ltr>}
        {takenBack !== null && <span>المسحوب من رصيده: {formatNumber(takenBack)}</span>}
      </Facts>
      {holdReason && <p className="text-sm text-warning">{HOLD_REASONS[holdReason]}</p>}
    </>
  );
}
