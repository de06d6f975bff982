import { formatDate, MINUTE, SECOND } from "@shared/basics/dates.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { getQueueHealth } from "@shared/routes/numbers/system-numbers.ts";
import { Hourglass, Server } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Breakdown, Stat } from "@/ui/figures.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

export function QueueHealth(): ReactNode {
  const health = useRead(getQueueHealth, {}, { refetchInterval: 15 * SECOND });
  return (
    <Card title="حالة الإرسال">
      <Loaded query={health}>
        {({ workers, waiting, platformWaiting, platformWaitingSince: since, lastDay, numbers }) => (
          <>
            {workers === 0 && (
              <Notice tone="danger" title="لا يعمل أي خادم إرسال">
                لن تخرج أي رسالة حتى يُشغَّل خادم للإرسال.
              </Notice>
            )}
            {since && Date.now() - Date.parse(since) > MINUTE && (
              <Notice tone="warning" title="رموز وإشعارات متأخرة">
                في الانتظار {countOf(platformWaiting, MESSAGES)}، أقدمها منذ{" "}
                {formatDate(since, "moment")}.
              </Notice>
            )}
            <div className="grid grid-cols-2 gap-3">
              <Stat label="رسائل تنتظر" value={waiting} icon={Hourglass} />
              <Stat
                label="خوادم الإرسال"
                value={workers}
                icon={Server}
                tone={workers ? "good" : "danger"}
              />
            </div>
            <h3 className="-mb-2 font-semibold text-sm">رسائل آخر 24 ساعة</h3>
            <Breakdown
              parts={[
                { label: "أُرسلت", value: lastDay.sent, tone: "good" },
                { label: "غير مؤكدة", value: lastDay.unknown, tone: "caution" },
                { label: "فشلت", value: lastDay.failed, tone: "danger" },
              ]}
            />
            <h3 className="-mb-2 font-semibold text-sm">أرقام المنصة والداعين</h3>
            <Breakdown
              parts={[
                { label: "متصلة", value: numbers.connected, tone: "good" },
                { label: "متوقفة مؤقتًا", value: numbers.paused, tone: "warning" },
                { label: "منقطعة", value: numbers.down, tone: "danger" },
              ]}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}
