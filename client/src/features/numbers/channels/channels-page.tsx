import { getChannels } from "@shared/routes/numbers/channels.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { AllowedWaysCard } from "./allowed-ways-card.tsx";
import { EventCostsCard } from "./event-costs-card.tsx";
import { LinkRuleCard } from "./link-rule-card.tsx";
import { ReplacementShareCard } from "./replacement-share-card.tsx";
import { SpendingCard } from "./spending-card.tsx";

export function ChannelsPage(): ReactNode {
  const query = useRead(getChannels, {});
  return (
    <Page
      title="القنوات والتكلفة"
      description="تُخصم الدعوة من رصيد الداعي رسالة واحدة بأي قناة خرجت، وتكلفة القناة على المنصة."
    >
      <Loaded query={query}>
        {(channels) => (
          <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
            <AllowedWaysCard channels={channels} />
            <SpendingCard channels={channels} />
          </div>
        )}
      </Loaded>
      <ReplacementShareCard />
      <LinkRuleCard />
      <EventCostsCard />
    </Page>
  );
}
