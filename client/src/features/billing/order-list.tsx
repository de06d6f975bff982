import { formatDate } from "@shared/basics/dates.ts";
import type { OrderStatus } from "@shared/business/billing.ts";
import { listOrders, type OrderView } from "@shared/routes/billing/shop.ts";
import { ShoppingBag } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";
import { OrderActions, OrderNote } from "./order-actions.tsx";
import { packageSize } from "./package-size.ts";

const STATUSES: Record<OrderStatus, [label: string, tone: Tone]> = {
  held: ["معلّق", "warning"],
  credited: ["أُضيف رصيده", "good"],
  reversed: ["مسترجع أو ملغى", "neutral"],
  unpaid: ["غير مدفوع", "caution"],
  dismissed: ["مستبعد", "neutral"],
};

/** With `needsAdmin` it lists only the orders that wait for the admin, and hides when none does. */
export function OrderList({
  title,
  needsAdmin = false,
  actions,
}: {
  title: string;
  needsAdmin?: boolean;
  actions?: ReactNode;
}): ReactNode {
  const pages = usePages(15);
  const orders = useRead(listOrders, { needsAdmin, ...pages.args }, { keepPrevious: true });
  if (needsAdmin && !orders.error && !orders.data?.total) return null;
  return (
    <Card title={title} actions={actions}>
      <PagedRows
        pages={pages}
        query={orders}
        empty={<Empty icon={ShoppingBag} title="لا توجد طلبات بعد" />}
      >
        {(order) => (
          <li key={order.id} className="grid grid-cols-1 gap-2">
            <OrderSummary order={order} />
            {needsAdmin ? <OrderActions order={order} /> : <OrderNote order={order} />}
          </li>
        )}
      </PagedRows>
    </Card>
  );
}

function OrderSummary({ order }: { order: OrderView }): ReactNode {
  const [status, tone] = STATUSES[order.status];
  return (
    <div className="flex items-start justify-between gap-3">
      <div className="min-w-0 text-muted text-sm">
        <Facts className="font-semibold text-base text-ink">
          <span>طلب {order.number}</span>
          {order.name && <bdi>{order.name}</bdi>}
        </Facts>
        <Facts>
          <span>{formatDate(order.createdAt, "moment")}</span>
          {order.phone && <Ltr>{order.phone}</Ltr>}
        </Facts>
        <p>
          {!order.messages ? (
            <Ltr>
              {order.lines
                .map(({ sku, productId, quantity }) => `${sku || productId} ×${quantity}`)
                .join(", ")}
            </Ltr>
          ) : (
            packageSize(order.messages)
          )}
        </p>
      </div>
      <Badge tone={tone}>{status}</Badge>
    </div>
  );
}
