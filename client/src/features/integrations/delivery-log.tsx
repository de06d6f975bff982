import { formatDate } from "@shared/dates.ts";
import { listWebhookDeliveries } from "@shared/routes/integrations.ts";
import { History } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { WEBHOOK_LABELS } from "./webhook-labels.ts";

const LIMIT = 10;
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
  const [offset, setOffset] = useState(0);
  const log = useRead(
    listWebhookDeliveries,
    { webhookId, limit: LIMIT, offset },
    { refetchInterval: 3000, keepPrevious: true },
  );
  return (
    <Dialog title="سجل الإرسال" onClose={onClose}>
      <Loaded query={log}>
        {({ items, total }) => (
          <>
            {total === 0 && <Empty icon={History} title="لم نرسل شيئًا بعد" />}
            <Rows>
              {items.map(({ id, type, status, attempts, result, createdAt }) => (
                <li key={id} className="flex items-center justify-between gap-3">
                  <div>
                    <p className="font-semibold">{WEBHOOK_LABELS[type]}</p>
                    <p className="text-muted text-sm">
                      {formatDate(createdAt, "moment")}
                      {result && ` · المحاولة ${attempts}: ${RESULTS[result] ?? result}`}
                    </p>
                  </div>
                  <Badge tone={STATUSES[status][1]}>{STATUSES[status][0]}</Badge>
                </li>
              ))}
            </Rows>
            <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
