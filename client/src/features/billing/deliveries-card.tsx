import { formatDate } from "@shared/basics/dates.ts";
import type { getShop } from "@shared/routes/billing/shop.ts";
import type { Output } from "@shared/routes/route.ts";
import { Webhook } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";

const TOPICS: Record<string, string> = {
  "order.created": "إنشاء الطلب",
  "order.updated": "تحديث الطلب",
};
const OUTCOMES = { order: "عولج", unpaid: "لم يُدفع بعد", not_an_order: "ليس طلبًا" };

export function DeliveriesCard({
  deliveries,
}: Pick<Output<typeof getShop>, "deliveries">): ReactNode {
  return (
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
              <p className="font-semibold">{orderNumber ? `طلب ${orderNumber}` : "إشعار"}</p>
              <Facts>
                <span>{formatDate(receivedAt, "moment")}</span>
                <bdi>{TOPICS[topic] ?? topic}</bdi>
              </Facts>
            </div>
            <Badge tone={outcome === "order" ? "good" : "neutral"}>
              {outcome ? OUTCOMES[outcome] : "قيد المعالجة"}
            </Badge>
          </li>
        ))}
      </Rows>
    </Card>
  );
}
