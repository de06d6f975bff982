import { type ShopPackage, setPackages } from "@shared/routes/billing/shop.ts";
import { Package, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";
import { packageSize } from "./package-size.ts";

export function PackagesCard({ packages }: { packages: ShopPackage[] }): ReactNode {
  const [removing, setRemoving] = useState<ShopPackage>();
  return (
    <Card title="الباقات">
      {packages.length === 0 && (
        <Empty icon={Package} title="لا توجد باقات بعد">
          أي طلب فيه منتج غير مربوط بباقة ينتظر مراجعتك.
        </Empty>
      )}
      <Rows>
        {packages.map((item) => (
          <li key={item.product} className="flex items-center gap-3">
            <Ltr className="min-w-0 font-semibold">{item.product}</Ltr>
            <span className="ms-auto whitespace-nowrap text-muted">
              {packageSize(item.messages)}
            </span>
            <IconButton
              icon={Trash2}
              label={`حذف ${item.product}`}
              onClick={() => setRemoving(item)}
            />
          </li>
        ))}
      </Rows>
      {removing && (
        <ConfirmAction
          danger
          route={setPackages}
          args={{ packages: packages.filter(({ product }) => product !== removing.product) }}
          title="حذف الباقة؟"
          description="الطلبات القادمة لهذا المنتج ستنتظر مراجعتك. ولا يتغير رصيد من اشتراه."
          confirmLabel="نعم، احذفها"
          success="حذفنا الباقة"
          onClose={() => setRemoving(undefined)}
        />
      )}
    </Card>
  );
}
