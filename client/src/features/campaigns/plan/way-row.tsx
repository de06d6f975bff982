import { formatDate } from "@shared/basics/dates.ts";
import type { WaitCause } from "@shared/messaging/ways.ts";
import type { SendingStatus } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { cn } from "@/ui/cn.ts";
import { TONES } from "@/ui/tone.ts";
import { WAY_LOOKS } from "./way-looks.ts";

const WAITS: Record<WaitCause, string> = {
  quiet_hours: "هذه ساعات راحة، فلا نزعج فيها المدعوين.",
  legal_hours: "لا يسمح النظام بالرسائل النصية في هذه الساعات.",
  warm_up: "رقمك حديث الربط، وقد بلغ حدّه اليوم.",
  daily_cap: "بلغ الرقم حدّه اليومي.",
  spending_ceiling: "بلغت المنصة حدّ إرسالها اليوم.",
  paused: "الرقم متوقف مؤقتًا.",
};

interface WayRowProps {
  group: Omit<SendingStatus["plan"][number], "waiting" | "moved">;
  figure: string;
  children?: ReactNode;
}

/** One way of a plan: how many it carries, when it will have finished, and what holds it. */
export function WayRow({ group, figure, children }: WayRowProps): ReactNode {
  const { zone } = useEvent();
  const { via, lastLeavesAt, waitsFor, waitsUntil } = group;
  const { name, icon: Icon, tone } = WAY_LOOKS[via];
  return (
    <li className="flex gap-3">
      <span className={cn("grid size-10 shrink-0 place-items-center rounded-xl", TONES[tone])}>
        <Icon aria-hidden size={20} />
      </span>
      <div className="grid min-w-0 flex-1 content-center gap-1 text-muted text-sm">
        <p className="flex justify-between gap-3 font-semibold text-[15px] text-ink">
          <span>{name}</span> <span>{figure}</span>
        </p>
        {children}
        {lastLeavesAt && <p>تخرج آخرها نحو {formatDate(lastLeavesAt, "moment", zone)}</p>}
        {waitsFor && (
          <p className="text-caution">
            {WAITS[waitsFor]}
            {waitsUntil && ` تخرج التالية نحو ${formatDate(waitsUntil, "moment", zone)}.`}
          </p>
        )}
      </div>
    </li>
  );
}
