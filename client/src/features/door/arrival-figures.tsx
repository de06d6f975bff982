import { formatDate } from "@shared/basics/dates.ts";
import { countOf, formatNumber, PEOPLE } from "@shared/basics/plural.ts";
import type { Arrivals } from "@shared/routes/door/host.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { Columns, Progress } from "@/ui/figures.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { groupName } from "./scan-words.ts";

export function ArrivalFigures({ arrivals }: { arrivals: Arrivals }): ReactNode {
  const { zone, phase } = useEvent();
  const { arrivedSeats, expectedSeats, walkInSeats, byDoor, bySection, byGroup, byTime } = arrivals;
  return (
    <Card
      title={`وصل ${formatNumber(arrivedSeats)} من ${formatNumber(expectedSeats)}`}
      description="من مقاعد الذين أكّدوا حضورهم. تتحدّث الأرقام وحدها."
    >
      <Progress label="الواصلون" value={arrivedSeats} max={expectedSeats} tone="good" />
      {walkInSeats > 0 && (
        <p>
          ودخل بلا دعوة: <b>{countOf(walkInSeats, PEOPLE)}</b>
        </p>
      )}
      {phase === "upcoming" && (
        <Notice>
          لم تبدأ المناسبة بعد. إن كان هذا الدخول تجربة فألغِه من السجل لتعمل البطاقة من جديد.
        </Notice>
      )}
      <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
        {bySection.length > 0 && (
          <Part title="حسب القسم">
            {bySection.map(({ section, arrivedSeats: value, expectedSeats: max }) => (
              <Bar key={section} label={section} value={value} max={max} outOf />
            ))}
          </Part>
        )}
        <Part title="حسب الباب">
          {byDoor.map(({ door, seats }) => (
            <Bar key={door} label={door} value={seats} max={arrivedSeats + walkInSeats} />
          ))}
        </Part>
        <Part title="حسب المجموعة">
          {byGroup.map(({ group, arrivedSeats: value, expectedSeats: max }) => (
            <Bar key={group} label={groupName(group)} value={value} max={max} outOf />
          ))}
        </Part>
      </div>
      <Part title="كل ربع ساعة">
        <Columns
          label="الواصلون كل ربع ساعة"
          columns={byTime.map(({ from, seats }) => ({
            label: formatDate(from, "time", zone),
            value: seats,
          }))}
        />
      </Part>
    </Card>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="grid grid-cols-1 content-start gap-3">
      <h3 className="font-semibold text-muted text-sm">{title}</h3>
      {children}
    </section>
  );
}

interface BarProps {
  label: string;
  value: number;
  max: number;
  outOf?: boolean;
}

function Bar({ outOf, ...figure }: BarProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-1">
      <p className="flex justify-between gap-3 text-[15px]">
        <span className="min-w-0">{figure.label}</span>
        <b className="whitespace-nowrap">
          {formatNumber(figure.value)} {outOf && `من ${formatNumber(figure.max)}`}
        </b>
      </p>
      <Progress {...figure} />
    </div>
  );
}
