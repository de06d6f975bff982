import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { formatMoney, type PaymentMode } from "@shared/business/billing.ts";
import { listAllPackages, type ManagedPackage } from "@shared/routes/storefront/admin.ts";
import { Package, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, ButtonLink, IconButton } from "@/ui/button.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { AllPurchasesCard } from "./all-purchases-card.tsx";
import { EditPackageDialog, NewPackageDialog } from "./package-dialogs.tsx";

const WARNINGS: Partial<Record<PaymentMode, string>> = {
  off: "لا يستطيع أحد الشراء حتى تربط ماي فاتورة.",
  test: "ماي فاتورة في وضع التجربة، فكل عملية شراء تنتظر موافقتك ولا تُحسب في الإيرادات.",
};

export function PackagesPage(): ReactNode {
  const query = useRead(listAllPackages, {});
  const { shown, open, close } = useDialog();
  const warning = query.data && WARNINGS[query.data.payment];
  const setUp = (
    <ButtonLink variant="outline" href="/admin/payments">
      إعدادات ماي فاتورة
    </ButtonLink>
  );
  return (
    <Page title="الباقات والمشتريات" description="يشتريها الداعي أو القاعة مباشرة عبر ماي فاتورة.">
      {warning && (
        <Notice tone="caution" action={setUp}>
          {warning}
        </Notice>
      )}
      <Loaded query={query}>
        {({ items, currency }) => (
          <Card
            title="الباقات"
            actions={
              <Button
                icon={Plus}
                onClick={() => open(<NewPackageDialog currency={currency} onClose={close} />)}
              >
                باقة جديدة
              </Button>
            }
          >
            {items.length === 0 && <Empty icon={Package} title="لا توجد باقات بعد" />}
            <Rows>
              {items.map((item) => (
                <PackageRow
                  key={item.id}
                  item={item}
                  currency={currency}
                  onEdit={() =>
                    open(<EditPackageDialog item={item} currency={currency} onClose={close} />)
                  }
                />
              ))}
            </Rows>
          </Card>
        )}
      </Loaded>
      <AllPurchasesCard />
      {shown}
    </Page>
  );
}

interface PackageRowProps {
  item: ManagedPackage;
  currency: string;
  onEdit(): void;
}

function PackageRow({ item, currency, onEdit }: PackageRowProps): ReactNode {
  return (
    <li className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <p className="font-semibold">{item.name}</p>
        <Facts>
          <span>{countOf(item.messages, MESSAGES)}</span>
          <span>{formatMoney(item.price, item.currency)}</span>
        </Facts>
        {!item.retired && item.currency !== currency && (
          <p className="text-sm text-warning">تغيّرت العملة، فلا تُعرض حتى تحدّد سعرها من جديد.</p>
        )}
      </div>
      {item.retired && <Badge>موقوفة</Badge>}
      <Badge tone="brand">{item.audience === "hall" ? "للقاعات" : "للداعين"}</Badge>
      <IconButton icon={Pencil} label={`تعديل ${item.name}`} onClick={onEdit} />
    </li>
  );
}
