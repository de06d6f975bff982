import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { type CampaignView, listCampaigns } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Breakdown } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { usePages } from "@/ui/paged-rows.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Loaded } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";
import { CampaignControls } from "./campaign-controls.tsx";
import { KIND_NAMES } from "./labels.ts";

const STATES: Record<CampaignView["state"], { label: string; tone: Tone }> = {
  scheduled: { label: "تنتظر وقتها", tone: "brand" },
  sending: { label: "قيد الإرسال", tone: "brand" },
  by_hand: { label: "ترسلها بنفسك", tone: "brand" },
  paused: { label: "متوقفة مؤقتًا", tone: "caution" },
  awaiting_details: { label: "تنتظر اكتمال التفاصيل", tone: "caution" },
  done: { label: "انتهى إرسالها", tone: "good" },
  cancelled: { label: "ملغاة", tone: "neutral" },
};

export function CampaignList(): ReactNode {
  const pages = usePages(10);
  const query = useRead(listCampaigns, { eventId: useEvent().id, ...pages.args });
  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <>
          {items.map((campaign) => (
            <CampaignCard key={campaign.id} campaign={campaign} />
          ))}
          <Pager total={total} {...pages.args} onChange={pages.setOffset} />
        </>
      )}
    </Loaded>
  );
}

function CampaignCard({ campaign }: { campaign: CampaignView }): ReactNode {
  const { zone } = useEvent();
  const { kind, group, state, progress, text, sendAt, createdAt, lastLeavesAt } = campaign;
  const left = progress.sent + progress.delivered + progress.read;
  const total = Object.values(progress).reduce((sum, messages) => sum + messages);
  const parts: { label: string; value: number; tone: Tone }[] = [
    { label: "قُرئت", value: progress.read, tone: "brand" },
    { label: "أُرسلت", value: left - progress.read, tone: "good" },
    { label: "لم يتأكد إرسالها", value: progress.unknown, tone: "caution" },
    { label: "تعذّرت", value: progress.failed, tone: "danger" },
    { label: "أُلغيت", value: progress.cancelled, tone: "warning" },
    { label: "تنتظر", value: progress.queued + progress.byHand + progress.held, tone: "neutral" },
  ];
  return (
    <Card
      title={KIND_NAMES[kind] + (group ? `: ${group}` : "")}
      description={formatDate(sendAt ?? createdAt, "moment", zone)}
      actions={<Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>}
    >
      {text && <p className="line-clamp-2 text-muted text-sm">«{text}»</p>}
      <p className="flex flex-wrap items-baseline justify-between gap-x-4">
        <b>
          تم إرسال {formatNumber(left)} من {formatNumber(total)}
        </b>
        {lastLeavesAt && (
          <span className="text-muted text-sm">
            ينتهي نحو {formatDate(lastLeavesAt, "moment", zone)}
          </span>
        )}
      </p>
      <Breakdown parts={parts.filter(({ value }) => value > 0)} />
      <CampaignControls campaign={campaign} />
    </Card>
  );
}
