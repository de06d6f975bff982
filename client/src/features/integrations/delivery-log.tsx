import { formatDate } from "@shared/basics/dates.ts";
import { listWebhookDeliveries } from "@shared/routes/integrations.ts";
import { History } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Facts } from "@/ui/facts.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { WEBHOOK_LABELS } from "./webhook-labels.ts";

const STATUSES = {
  waiting: ["قيد المحاولة", "caution"],
  delivered: ["وصل", "good"],
  failed: ["لم يصل", "danger"],
} as const;
const RESULTS: Record<string, string> = {
  timeout: "تأخر الرد",
  unreachable: "تعذّر الاتصال",
  private_address: "عنوان داخلي ممنوع",
  not_https: "رابط غير مشفّر",
};

export function DeliveryLog({
  webhookId,
  onClose,
}: {
  webhookId: string;
  onClose(): void;
}): ReactNode {
  const pages = usePages(10);
  const log = useRead(
    listWebhookDeliveries,
    { webhookId, ...pages.args },
    { refetchInterval: 3000, keepPrevious: true },
  );
  return (
    <Dialog title="سجل الإرسال" onClose={onClose}>
      <PagedRows
        pages={pages}
        query={log}
        empty={<Empty icon={History} title="لم نرسل شيئًا بعد" />}
      >
        {({ id, type, status, attempts, result, createdAt }) => (
          <li key={id} className="flex items-center justify-between gap-3">
            <div>
              <p className="font-semibold">{WEBHOOK_LABELS[type]}</p>
              <Facts>
                <span>{formatDate(createdAt, "moment")}</span>
                {result && (
                  <span>
                    المحاولة {attempts}: {RESULTS[result] ?? result}
                  </span>
                )}
              </Facts>
            </div>
            <Badge tone={STATUSES[status][1]}>{STATUSES[status][0]}</Badge>
          </li>
        )}
      </PagedRows>
    </Dialog>
  );
}
