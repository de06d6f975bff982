import { countOf, formatNumber, INVITATIONS } from "@shared/basics/plural.ts";
import type { SendingStatus } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { Progress } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { WAY_LOOKS } from "./way-looks.ts";
import { WayRow } from "./way-row.tsx";

/** How far each way has come. Hidden when everything simply went one way. */
export function PlanProgress({ plan }: Pick<SendingStatus, "plan">): ReactNode {
  const wasChanged = plan.some(({ moved }) => moved > 0);
  const isSending = plan.some(({ via, waiting }) => via !== "hand" && waiting > 0);
  if (plan.length < 2 && !wasChanged && !isSending) return null;
  return (
    <Card
      title="طرق وصول الدعوات"
      description={wasChanged && "تغيّرت طريقة بعض الدعوات، دون خصم إضافي ودون أن تتكرر على أحد."}
    >
      <ul className="grid gap-4">
        {plan.map((group) => {
          const { via, guests, waiting, moved } = group;
          const { name, tone } = WAY_LOOKS[via];
          const figure =
            waiting > 0
              ? `بقي ${formatNumber(waiting)} من ${formatNumber(guests)}`
              : countOf(guests, INVITATIONS);
          return (
            <WayRow key={via} group={group} figure={figure}>
              <Progress label={name} value={guests - waiting} max={guests} tone={tone} />
              {moved > 0 && <p>المنقول إليها من طريقة أخرى: {countOf(moved, INVITATIONS)}</p>}
            </WayRow>
          );
        })}
      </ul>
    </Card>
  );
}
