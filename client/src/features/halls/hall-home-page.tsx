import { getHall, getHallStats } from "@shared/routes/halls.ts";
import { CalendarHeart, DoorOpen, PartyPopper, Send, UserRound, Users } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { QuotaCard } from "@/features/accounts/quota-card.tsx";
import { RenewalCard } from "@/features/billing/renewal-card.tsx";
import { SubscriptionCard } from "@/features/billing/subscription-card.tsx";
import { Stat } from "@/ui/figures.tsx";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { ComingEventsCard } from "./coming-events-card.tsx";

export function HallHomePage(): ReactNode {
  const stats = useRead(getHallStats, {});
  return (
    <Loaded query={useRead(getHall, {})}>
      {(hall) => (
        <Page title={hall.venue} description={`حيّاك الله يا ${hall.name}`}>
          <RenewalCard />
          <div className="grid grid-cols-1 gap-5 sm:grid-cols-2">
            <QuotaCard
              title="رصيد القاعة"
              description="الرسائل التي يمكنك توزيعها على عملائك"
              usedLabel="الموزَّع"
              balance={hall}
            />
            <SubscriptionCard />
          </div>
          <Loaded query={stats}>
            {(totals) => (
              <div className="grid grid-cols-2 gap-3 md:grid-cols-3">
                <Stat label="العملاء" value={totals.totalClients} icon={UserRound} />
                <Stat label="مناسبات قادمة" value={totals.comingEvents} icon={CalendarHeart} />
                <Stat label="كل المناسبات" value={totals.totalEvents} icon={PartyPopper} />
                <Stat label="المدعوون" value={totals.totalGuests} icon={Users} />
                <Stat label="دعوات أُرسلت" value={totals.sentGuests} icon={Send} tone="good" />
                <Stat label="حضروا" value={totals.arrivedSeats} icon={DoorOpen} tone="good" />
              </div>
            )}
          </Loaded>
          <ComingEventsCard />
        </Page>
      )}
    </Loaded>
  );
}
