import { formatNumber } from "@shared/basics/plural.ts";
import type { CohostView } from "@shared/routes/cohosts.ts";
import type { ReactNode } from "react";
import { Progress } from "@/ui/figures.tsx";

export function AllowanceBars({ cohost }: { cohost: CohostView }): ReactNode {
  const { invitationsUsed, allowance, seats, seatAllowance } = cohost;
  return (
    <div className="grid gap-3">
      <Bar label="الدعوات" used={invitationsUsed} most={allowance} />
      {seatAllowance !== null && <Bar label="المقاعد" used={seats} most={seatAllowance} />}
    </div>
  );
}

function Bar({ label, used, most }: { label: string; used: number; most: number }): ReactNode {
  return (
    <div className="grid gap-1">
      <p className="flex justify-between gap-4 text-sm">
        <span className="text-muted">{label}</span>
        <b>
          {formatNumber(used)} من {formatNumber(most)}
        </b>
      </p>
      <Progress label={label} value={used} max={most} tone={used < most ? "brand" : "caution"} />
    </div>
  );
}
