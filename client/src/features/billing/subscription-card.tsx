import { formatDate } from "@shared/basics/dates.ts";
import { getSubscription, type SubscriptionView } from "@shared/routes/billing/subscription.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Progress } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { countdown, EXPIRY_TONES } from "./expiry.tsx";

const MONTH_DAYS = 30;

/** The days left of a hall's subscription. `children` holds the page's actions. */
export function SubscriptionCard({
  children,
}: {
  children?(subscription: SubscriptionView): ReactNode;
}): ReactNode {
  return (
    <Loaded query={useRead(getSubscription, {})}>
      {(subscription) => (
        <Card
          title="مدة الاشتراك"
          description={`آخر يوم: ${formatDate(subscription.endsAt, "date")}`}
        >
          <p className="font-semibold text-3xl leading-10">{countdown(subscription)}</p>
          <Progress
            label="الأيام الباقية من الاشتراك"
            value={Math.max(0, subscription.daysLeft)}
            max={Math.max(MONTH_DAYS, subscription.daysLeft)}
            tone={EXPIRY_TONES[subscription.stage]}
          />
          {children?.(subscription)}
        </Card>
      )}
    </Loaded>
  );
}
