import { jobName } from "@shared/admin/job-names.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { listInvoices } from "@shared/routes/billing/gateway.ts";
import { getShop, listOrders } from "@shared/routes/billing/shop.ts";
import { listJobRuns } from "@shared/routes/operations/jobs.ts";
import { listAllPurchases } from "@shared/routes/storefront/admin.ts";
import { ChevronLeft, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Card, Rows } from "@/ui/page.tsx";

interface ToDo {
  href: string;
  title: string;
  why: string;
}

/** These lists sort rows with a problem first, so the first page is enough. */
const FIRST_PAGE = { limit: 100 };

function useToDos(): ToDo[] {
  const { phone } = useMe();
  const orders = useRead(listOrders, { needsAdmin: true, limit: 1 }).data?.total ?? 0;
  const refusals = useRead(getShop, {}).data?.refusals;
  const invoices = useRead(listInvoices, FIRST_PAGE).data?.items ?? [];
  const jobs = useRead(listJobRuns, FIRST_PAGE).data?.items ?? [];
  const purchases = useRead(listAllPurchases, FIRST_PAGE).data?.items ?? [];
  const held = purchases.filter(({ status }) => status === "held").length;
  const disputed = invoices.filter(({ status }) => status === "disputed").length;
  const failing = jobs.filter(({ lastError }) => lastError).map(({ name }) => jobName(name));
  return [
    !!refusals && {
      href: "/admin/shop",
      title: `إشعارات من المتجر رفضناها: ${formatNumber(refusals.count)}`,
      why: "سرّها لا يطابق سرّنا، فلا تُحتسب الطلبات المدفوعة.",
    },
    orders > 0 && {
      href: "/admin/shop",
      title: `طلبات في المتجر تنتظر مراجعتك: ${formatNumber(orders)}`,
      why: "قد يكون مشترٍ دفع ولم يصله رصيده أو رمز دخوله.",
    },
    held > 0 && {
      href: "/admin/packages",
      title: `باقات تنتظر مراجعتك: ${formatNumber(held)}`,
      why: "دفع أصحابها ولم يصلهم رصيدهم بعد.",
    },
    disputed > 0 && {
      href: "/admin/payments",
      title: `دفعات قيد المراجعة: ${formatNumber(disputed)}`,
      why: "لم تطابق فاتورتها، فلم نمدّد بها الاشتراك.",
    },
    failing.length > 0 && {
      href: "/admin/jobs",
      title: `مهام تلقائية فشلت: ${formatNumber(failing.length)}`,
      why: failing.join("، "),
    },
    !phone && {
      href: "/admin/account",
      title: "أضف جوالك",
      why: "لننبّهك على واتساب إذا انقطع رقم أو تعطّلت مهمة أو قارب اشتراك على الانتهاء.",
    },
  ].filter((toDo) => toDo !== false);
}

/** The admin's open tasks, each linked to its page. Hidden when there are none. */
export function ToDoCard(): ReactNode {
  const toDos = useToDos();
  if (toDos.length === 0) return null;
  return (
    <Card title="يحتاج إلى متابعتك" className="border-amber-300">
      <Rows>
        {toDos.map(({ href, title, why }) => (
          <li key={href}>
            <Link href={href} className="flex items-center gap-3 hover:text-brand-deep">
              <TriangleAlert aria-hidden size={20} className="text-warning" />
              <span className="min-w-0 flex-1">
                <b className="block">{title}</b>
                <span className="block text-muted text-sm">{why}</span>
              </span>
              <ChevronLeft aria-hidden size={18} className="text-muted" />
            </Link>
          </li>
        ))}
      </Rows>
    </Card>
  );
}
