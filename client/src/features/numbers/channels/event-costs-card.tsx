import { formatDate } from "@shared/basics/dates.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { listEventCosts } from "@shared/routes/numbers/channels.ts";
import { Coins } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Facts } from "@/ui/facts.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { formatRiyals } from "./riyals.ts";

function describeCost(channel: string, cost: { messages: number; riyals: number }): ReactNode {
  if (cost.messages === 0) return null;
  return (
    <span>
      {channel}: {countOf(cost.messages, MESSAGES)} ({formatRiyals(cost.riyals)})
    </span>
  );
}

export function EventCostsCard(): ReactNode {
  const pages = usePages(20);
  const query = useRead(listEventCosts, pages.args);
  const empty = (
    <Empty icon={Coins} title="لا تكلفة بعد">
      تظهر المناسبة هنا حين تخرج لها رسالة من الرقم الرسمي أو رسالة نصية.
    </Empty>
  );
  return (
    <Card title="تكلفة كل مناسبة" description="بالأسعار التي كانت محفوظة وقت الإرسال.">
      <PagedRows pages={pages} query={query} empty={empty}>
        {({ eventId, title, hostName, official, sms, riyals, lastAt }) => (
          <li key={eventId} className="grid gap-1">
            <p className="flex justify-between gap-4 font-semibold">
              <bdi className="min-w-0">{title ?? "مناسبة حُذفت"}</bdi>
              <span className="shrink-0">{formatRiyals(riyals)}</span>
            </p>
            <Facts>
              {hostName && <bdi>{hostName}</bdi>}
              <span>آخر رسالة {formatDate(lastAt, "date")}</span>
            </Facts>
            <Facts>
              {describeCost("الرقم الرسمي", official)}
              {describeCost("الرسائل النصية", sms)}
            </Facts>
          </li>
        )}
      </PagedRows>
    </Card>
  );
}
