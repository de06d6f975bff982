import { moveToHand } from "@shared/routes/campaigns/by-hand.ts";
import {
  type CampaignView,
  cancelCampaign,
  pauseCampaign,
  resumeCampaign,
  startCampaign,
} from "@shared/routes/campaigns/campaigns.ts";
import { CircleAlert, CircleHelp, Hand, Pause, Play, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { byHandPath } from "./by-hand-path.ts";
import { UndeliveredDialog } from "./undelivered-dialog.tsx";

const PAUSE_OR_START = {
  sending: { route: pauseCampaign, icon: Pause, label: "إيقاف مؤقت" },
  paused: { route: resumeCampaign, icon: Play, label: "استئناف" },
  scheduled: { route: startCampaign, icon: Play, label: "أرسل الآن" },
} as const;

export function CampaignControls({ campaign }: { campaign: CampaignView }): ReactNode {
  const { id: campaignId, state, progress, steerable } = campaign;
  const event = useEvent();
  const [, navigate] = useLocation();
  const [open, setOpen] = useState<"cancel" | "byHand" | "failed" | "unknown">();
  const close = (): void => setOpen(undefined);
  const automatic = state === "sending" || state === "paused" || state === "scheduled";

  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {steerable && automatic && (
        <>
          <PauseOrStartButton key={state} campaignId={campaignId} state={state} />
          <Button variant="outline" icon={Hand} onClick={() => setOpen("byHand")}>
            أكملها بنفسي
          </Button>
        </>
      )}
      {steerable && state !== "done" && state !== "cancelled" && (
        <Button variant="ghost" icon={X} onClick={() => setOpen("cancel")}>
          إلغاء الباقي
        </Button>
      )}
      {progress.failed > 0 && (
        <Button variant="dangerSoft" icon={CircleAlert} onClick={() => setOpen("failed")}>
          ما تعذّر إرساله
        </Button>
      )}
      {progress.unknown > 0 && (
        <Button variant="outline" icon={CircleHelp} onClick={() => setOpen("unknown")}>
          ما لم يتأكد إرساله
        </Button>
      )}
      {(open === "failed" || open === "unknown") && (
        <UndeliveredDialog campaign={campaign} status={open} onClose={close} />
      )}
      {open === "cancel" && (
        <ConfirmAction
          danger
          title="إلغاء ما لم يُرسل؟"
          description={
            campaign.kind === "invitation"
              ? "يعود رصيدها إليك، ويمكنك دعوة أصحابها من جديد متى شئت."
              : "لن تصل هذه الرسالة إلى بقية المدعوين."
          }
          confirmLabel="نعم، ألغِه"
          route={cancelCampaign}
          args={{ campaignId }}
          success="ألغينا ما لم يُرسل"
          onClose={close}
        />
      )}
      {open === "byHand" && (
        <ConfirmAction
          title="تكمل الباقي بنفسك؟"
          description="نوقف إرسالها التلقائي، ونفتح لك محادثة كل مدعو والنص جاهز فيها. لا يُخصم شيء إضافي."
          confirmLabel="نعم، أكملها"
          route={moveToHand}
          args={{ campaignId }}
          onSuccess={() => navigate(byHandPath(event))}
          onClose={close}
        />
      )}
    </div>
  );
}

function PauseOrStartButton({
  campaignId,
  state,
}: {
  campaignId: string;
  state: keyof typeof PAUSE_OR_START;
}): ReactNode {
  const { route, icon, label } = PAUSE_OR_START[state];
  const move = useAction(route);
  return (
    <Button
      variant="soft"
      icon={icon}
      busy={move.isPending}
      onClick={() => move.mutate({ campaignId })}
    >
      {label}
    </Button>
  );
}
