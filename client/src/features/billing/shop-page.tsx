import { formatDate } from "@shared/dates.ts";
import { formatNumber } from "@shared/plural.ts";
import { getShop } from "@shared/routes/shop.ts";
import { Plus, Webhook } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { EnterOrderDialog } from "./enter-order-dialog.tsx";
import { OrderList } from "./order-list.tsx";
import { PackagesCard } from "./packages-card.tsx";
import { ShopSetup } from "./shop-setup.tsx";

const VIEWS = { orders: "الطلبات", packages: "الباقات", setup: "ربط المتجر" };
const OUTCOMES = { order: "عولج", unpaid: "لم يُدفع بعد", not_an_order: "ليس طلبًا" };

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
        {({ url, secret, packages, stuckWelcomes, deliveries }) => {
          const view = chosen ?? (packages.length + deliveries.length > 0 ? "orders" : "setup");
          return (
            <>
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
              {view === "packages" && <PackagesCard packages={packages} />}
              {view === "setup" && (
                <>
                  <ShopSetup url={url} secret={secret} />
                  <Card title="آخر ما وصل من المتجر">
                    {deliveries.length === 0 && (
                      <Empty icon={Webhook} title="لم يصل شيء بعد">
                        بعد الربط أنشئ طلبًا تجريبيًا وسيظهر هنا.
                      </Empty>
                    )}
                    <Rows>
                      {deliveries.map(({ id, topic, orderNumber, outcome, receivedAt }) => (
                        <li key={id} className="flex items-center justify-between gap-3">
                          <div>
                            <p className="font-semibold">
                              {orderNumber ? `طلب ${orderNumber}` : "إشعار"}
                            </p>
                            <p className="text-muted text-sm">
                              {formatDate(receivedAt, "moment")} · <Ltr>{topic}</Ltr>
                            </p>
                          </div>
                          <Badge tone={outcome === "order" ? "good" : "neutral"}>
                            {outcome ? OUTCOMES[outcome] : "قيد المعالجة"}
                          </Badge>
                        </li>
                      ))}
                    </Rows>
                  </Card>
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
