import { countOf, GUESTS } from "@shared/basics/plural.ts";
import type { SendReview } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { PartsBar } from "@/ui/figures.tsx";
import { WAY_LOOKS } from "./way-looks.ts";
import { WayRow } from "./way-row.tsx";

/** How many guests would go each way, and by when. */
export function PlanPicture({ plan }: Pick<SendReview, "plan">): ReactNode {
  const parts = plan.map(({ via, guests }) => ({
    label: WAY_LOOKS[via].name,
    value: guests,
    tone: WAY_LOOKS[via].tone,
  }));
  return (
    <section aria-label="خطة الإرسال" className="grid gap-4 rounded-2xl border border-line p-4">
      {plan.length > 1 && <PartsBar parts={parts} />}
      <ul className="grid gap-3">
        {plan.map((group) => (
          <WayRow key={group.via} group={group} figure={countOf(group.guests, GUESTS)}>
            {group.via === "hand" && <p>نجهّز رسالة كل مدعو، وتخرج من جوالك بلمسة.</p>}
          </WayRow>
        ))}
      </ul>
    </section>
  );
}
