import { formatNumber } from "@shared/basics/plural.ts";
import { getShop } from "@shared/routes/billing/shop.ts";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { DeliveriesCard } from "./deliveries-card.tsx";
import { EnterOrderDialog } from "./enter-order-dialog.tsx";
import { NewPackageCard } from "./new-package-card.tsx";
import { OrderList } from "./order-list.tsx";
import { PackagesCard } from "./packages-card.tsx";
import { RefusalsNotice } from "./refusals-notice.tsx";
import { ShopSetup } from "./shop-setup.tsx";

const VIEWS = { orders: "الطلبات", packages: "الباقات", setup: "ربط المتجر" };

export function ShopPage(): ReactNode {
  const shop = useRead(getShop, {});
  const [chosen, setView] = useState<keyof typeof VIEWS>();
  const [entering, setEntering] = useState(false);
  return (
    <Page
      title="المتجر"
      description="كل طلب مدفوع في ووكومرس يصير حسابًا ورصيدًا، ويصل رمزه إلى المشتري على واتساب."
    >
      <Loaded query={shop}>
        {({ url, secret, packages, stuckWelcomes, refusals, deliveries }) => {
          const view = chosen ?? (packages.length + deliveries.length > 0 ? "orders" : "setup");
          return (
            <>
              <RefusalsNotice refusals={refusals} onShowSecret={() => setView("setup")} />
              {stuckWelcomes > 0 && (
                <Notice
                  tone="warning"
                  title={`رسائل ترحيب تنتظر: ${formatNumber(stuckWelcomes)}`}
                  action={<ButtonLink href="/admin/numbers">اربط رقمًا</ButtonLink>}
                >
                  لا يوجد رقم متصل للمنصة، فلم تصل رموز الدخول إلى من دفعوا. تُرسل فور ربط رقم.
                </Notice>
              )}
              <Segmented label="أقسام المتجر" value={view} options={VIEWS} onChange={setView} />
              {view === "orders" && (
                <>
                  <OrderList needsAdmin title="تحتاج إلى مراجعتك" />
                  <OrderList
                    title="كل الطلبات"
                    actions={
                      <Button variant="soft" icon={Plus} onClick={() => setEntering(true)}>
                        طلب لم يصل
                      </Button>
                    }
                  />
                </>
              )}
              {view === "packages" && (
                <>
                  <PackagesCard packages={packages} />
                  <NewPackageCard packages={packages} />
                </>
              )}
              {view === "setup" && (
                <>
                  <ShopSetup url={url} secret={secret} />
                  <DeliveriesCard deliveries={deliveries} />
                </>
              )}
              {entering && (
                <EnterOrderDialog packages={packages} onClose={() => setEntering(false)} />
              )}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
