import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { getPlatformFigures, type PlatformFigures } from "@shared/routes/admin/figures.ts";
import { Building2, CalendarHeart, UserRound, Users } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Breakdown, Columns, Stat } from "@/ui/figures.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { AttentionCard } from "./attention-card.tsx";
import { LaunchChecklist } from "./launch-checklist.tsx";
import { ToDoCard } from "./to-do-card.tsx";

export function AdminHomePage(): ReactNode {
  const { name } = useMe();
  return (
    <Page title="لوحة الإدارة" description={`حيّاك الله يا ${name}`}>
      <LaunchChecklist />
      <Loaded query={useRead(getPlatformFigures, {})}>
        {({ guests, ...figures }) => (
          <>
            <ToDoCard />
            <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
              <Stat label="الداعون" value={figures.hosts} icon={UserRound} />
              <Stat label="القاعات" value={figures.halls} icon={Building2} />
              <Stat label="مناسبات قادمة" value={figures.comingEvents} icon={CalendarHeart} />
              <Stat
                label="المدعوون"
                value={guests.accepted + guests.declined + guests.pending}
                icon={Users}
              />
            </div>
            <AttentionCard />
            <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
              <DailyChart title="الدعوات" days={figures.invitationsPerDay} />
              <DailyChart title="الداعون الجدد" days={figures.newHostsPerDay} />
            </div>
            <Card title="ردود المدعوين" description="في كل المناسبات المحفوظة الآن">
              <Breakdown
                parts={[
                  { label: "سيحضرون", value: guests.accepted, tone: "good" },
                  { label: "اعتذروا", value: guests.declined, tone: "danger" },
                  { label: "لم يردّوا", value: guests.pending, tone: "neutral" },
                ]}
              />
            </Card>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function DailyChart({
  title,
  days,
}: {
  title: string;
  days: PlatformFigures["invitationsPerDay"];
}): ReactNode {
  const total = days.reduce((sum, { count }) => sum + count, 0);
  if (total === 0) return <Card title={title} description="لا شيء في آخر 30 يومًا" />;
  return (
    <Card title={title} description={`${formatNumber(total)} في آخر 30 يومًا`}>
      <Columns
        label={title}
        columns={days.map(({ date, count }) => ({ label: formatDate(date, "date"), value: count }))}
      />
    </Card>
  );
}
