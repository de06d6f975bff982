import { jobName } from "@shared/admin/job-names.ts";
import { formatDate } from "@shared/basics/dates.ts";
import { listJobRuns } from "@shared/routes/operations/jobs.ts";
import { CircleCheck, Clock, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";

export function JobsPage(): ReactNode {
  const runs = useRead(listJobRuns, { limit: 100 }, { refetchInterval: 30_000 });
  return (
    <Page title="المهام التلقائية" description="تعمل وحدها في الخلفية، وتعيد المحاولة إذا فشلت.">
      <Card>
        <Loaded query={runs}>
          {({ items }) =>
            items.length === 0 ? (
              <Empty icon={Clock} title="لم تعمل أي مهمة بعد">
                تبدأ المهام بعد لحظات من تشغيل الخدمة. إن طال الانتظار فتأكد من وجود عملية بدور{" "}
                <Ltr>worker</Ltr> أو <Ltr>all</Ltr>.
              </Empty>
            ) : (
              <Rows>
                {items.map(({ name, lastRunAt, lastError }) => (
                  <li key={name} className="grid grid-cols-[1fr_auto] items-center gap-x-3">
                    <div className="min-w-0">
                      <p className="font-semibold">{jobName(name)}</p>
                      <p className="text-muted text-sm">
                        آخر تشغيل {formatDate(lastRunAt, "moment")}
                      </p>
                    </div>
                    <Badge
                      tone={lastError ? "danger" : "good"}
                      icon={lastError ? TriangleAlert : CircleCheck}
                    >
                      {lastError ? "فشلت" : "سليمة"}
                    </Badge>
                    {lastError && (
                      <p
                        dir="auto"
                        className="col-span-2 mt-2 rounded-xl bg-danger-soft p-3 text-danger text-sm"
                      >
                        {lastError}
                      </p>
                    )}
                  </li>
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Card>
    </Page>
  );
}
