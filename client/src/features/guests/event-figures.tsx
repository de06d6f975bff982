import { UNLIMITED } from "@shared/basics/domain.ts";
import type { Figures } from "@shared/routes/guests/figures.ts";
import { Armchair, CheckCheck, DoorOpen, Eye, PhoneCall, Send, Wallet } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Breakdown, Stat } from "@/ui/figures.tsx";
import { onDemand } from "@/ui/on-demand.tsx";
import { Card } from "@/ui/page.tsx";
import { partySize } from "./party-size.ts";

const SilentDialog = onDemand(async () => (await import("./silent-dialog.tsx")).SilentDialog);

export function EventFigures({ figures }: { figures: Figures }): ReactNode {
  const [isCalling, setCalling] = useState(false);
  const { cohost } = useEvent();
  const { guests, accepted, declined, silent, messagesRemaining } = figures;
  return (
    <Card title="الدعوات والردود" description={partySize(guests, figures.seats)}>
      <Breakdown
        parts={[
          { label: "سيحضرون", value: accepted, tone: "good" },
          { label: "اعتذروا", value: declined, tone: "warning" },
          { label: "لم يردّوا", value: silent, tone: "caution" },
          { label: "لم تُرسل لهم", value: guests - accepted - declined - silent, tone: "neutral" },
        ]}
      />
      <div className="grid grid-cols-2 gap-2 sm:grid-cols-3 sm:gap-3">
        <Stat label="أُرسلت" value={figures.invited} icon={Send} />
        <Stat label="وصلت" value={figures.delivered} icon={CheckCheck} />
        <Stat label="قُرئت" value={figures.read} icon={Eye} />
        <Stat label="مقاعد مؤكدة" value={figures.acceptedSeats} icon={Armchair} tone="good" />
        <Stat
          label="دخلوا القاعة"
          value={figures.arrivedSeats + figures.walkInSeats}
          icon={DoorOpen}
          tone="good"
        />
        <Stat
          label={cohost ? "بقي من حصتك" : "الرصيد"}
          value={messagesRemaining === UNLIMITED ? "مفتوح" : messagesRemaining}
          icon={Wallet}
          tone={
            messagesRemaining !== UNLIMITED &&
            messagesRemaining < figures.notInvited - figures.prepaid
              ? "warning"
              : "neutral"
          }
        />
      </div>
      {silent > 0 && (
        <Button
          variant="soft"
          icon={PhoneCall}
          className="sm:justify-self-start"
          onClick={() => setCalling(true)}
        >
          الاتصال بمن لم يرد
        </Button>
      )}
      {isCalling && <SilentDialog onClose={() => setCalling(false)} />}
    </Card>
  );
}
