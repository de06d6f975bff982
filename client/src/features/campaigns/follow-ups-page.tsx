import { getSendingStatus } from "@shared/routes/campaigns/campaigns.ts";
import { getFollowUps } from "@shared/routes/campaigns/follow-ups.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { ByHandNotice } from "./by-hand-notice.tsx";
import { PlanCards } from "./plan-cards.tsx";

export function FollowUpsPage(): ReactNode {
  const event = useEvent();
  const query = useRead(getFollowUps, { eventId: event.id });
  const status = useRead(getSendingStatus, { eventId: event.id });
  const toSending = (
    <ButtonLink href={eventPath(event, "send")} variant="outline">
      تابع ما أُرسل
    </ButtonLink>
  );
  return (
    <Page title="التذكير والشكر" description="رسائل مجانية بعد الدعوة، تصل كل مدعو مرة واحدة.">
      <ByHandNotice waiting={status.data?.progress.byHand ?? 0} />
      {event.phase === "cancelled" ? (
        <Notice tone="neutral" action={toSending}>
          أُلغيت المناسبة، فلا تذكير ولا شكر.
        </Notice>
      ) : (
        <Loaded query={query}>{(plan) => <PlanCards saved={plan} />}</Loaded>
      )}
      {isOpen(event) && (
        <Notice title="التغيير والإلغاء علينا" action={toSending}>
          إذا غيّرت الموعد أو المكان، أو أجّلت المناسبة أو ألغيتها، أبلغنا من أُرسلت له الدعوة بعد
          موافقتك، وقبل أي رسالة أخرى.
        </Notice>
      )}
    </Page>
  );
}
