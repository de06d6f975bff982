import {
  CUSTOM_MESSAGES_PER_EVENT,
  sendCustomMessage,
} from "@shared/routes/campaigns/follow-ups.ts";
import { PenLine } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { SectionField } from "@/features/sections/section-field.tsx";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Card } from "@/ui/page.tsx";
import { FollowUpDialog } from "./follow-up-dialog.tsx";
import { GroupField } from "./group-field.tsx";

const ANSWERS = { accepted: "من أكّدوا", pending: "من لم يردّوا", all: "كل من دُعوا" };

export function CustomMessageCard({ left }: { left: number }): ReactNode {
  const [writing, setWriting] = useState(false);
  return (
    <Card
      title="رسالة خاصة"
      description="خبر تبلّغه المدعوين، مثل مكان المواقف."
      actions={
        <Badge tone={left > 0 ? "brand" : "neutral"}>
          بقي {left} من {CUSTOM_MESSAGES_PER_EVENT}
        </Badge>
      }
    >
      <Button variant="soft" icon={PenLine} disabled={left === 0} onClick={() => setWriting(true)}>
        اكتب رسالة
      </Button>
      {writing && <CustomMessageDialog onClose={() => setWriting(false)} />}
    </Card>
  );
}

function CustomMessageDialog({ onClose }: { onClose(): void }): ReactNode {
  const { id: eventId } = useEvent();
  const [answer, setAnswer] = useState<keyof typeof ANSWERS>("all");
  const [group, setGroup] = useState<string>();
  const [sectionId, setSectionId] = useState<string>();
  const send = useAction(sendCustomMessage, { success: "الرسالة في طريقها", onSuccess: onClose });
  const audience = { sectionId, group, rsvp: answer === "all" ? undefined : answer };
  return (
    <FollowUpDialog
      kind="custom"
      audience={audience}
      busy={send.isPending}
      onSubmit={(text) => send.mutate({ eventId, text, ...audience })}
      onClose={onClose}
    >
      <Segmented
        label="إلى من"
        value={answer}
        options={ANSWERS}
        onChange={(chosen) => setAnswer(chosen)}
      />
      <SectionField value={sectionId} onChange={setSectionId} />
      <GroupField value={group} onChange={setGroup} />
    </FollowUpDialog>
  );
}
