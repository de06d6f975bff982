import { formatNumber } from "@shared/basics/plural.ts";
import { getSendingStatus } from "@shared/routes/campaigns/campaigns.ts";
import { reviewRestored } from "@shared/routes/campaigns/restored.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { onDemand } from "@/ui/on-demand.tsx";
import { ByHandNotice } from "./by-hand-notice.tsx";
import { OutlookNotice } from "./outlook-notice.tsx";
import { Proposals } from "./proposals.tsx";

const RestoredNotice = onDemand(async () => (await import("./restored-notice.tsx")).RestoredNotice);

/** The sending problems that need the host's attention, shown on the overview. */
export function CampaignAlerts(): ReactNode {
  const event = useEvent();
  const { data } = useRead(getSendingStatus, { eventId: event.id });
  const restored = useRead(reviewRestored, { eventId: event.id }).data?.invitations ?? 0;
  if (!data) return null;
  const { progress, outlook } = data;
  const troubles = Object.entries({
    "تعذّر إرسالها": progress.failed,
    "لم يتأكد إرسالها": progress.unknown - restored,
    متوقفة: progress.held,
  }).filter(([, messages]) => messages > 0);
  const toSending = (
    <ButtonLink href={eventPath(event, "send")} variant="outline">
      افتح صفحة الإرسال
    </ButtonLink>
  );
  return (
    <>
      <Proposals />
      {restored > 0 && <RestoredNotice />}
      <ByHandNotice waiting={progress.byHand} />
      {outlook && <OutlookNotice outlook={outlook} action={toSending} />}
      {troubles.length > 0 && event.phase !== "finished" && (
        <Notice tone="caution" title="رسائل تحتاج إلى نظرة منك" action={toSending}>
          {troubles.map(([label, messages]) => `${label}: ${formatNumber(messages)}`).join("، ")}
        </Notice>
      )}
    </>
  );
}
