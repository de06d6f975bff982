import { countOf, GUESTS } from "@shared/basics/plural.ts";
import type { SendingStatus } from "@shared/routes/campaigns/campaigns.ts";
import { Send, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { TestButton } from "@/features/campaigns/message/test-button.tsx";
import { BY_HAND_PARAM } from "@/features/events/invite-by-hand-path.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { SectionField } from "@/features/sections/section-field.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";
import { GroupField } from "./group-field.tsx";
import { QuotaNotice } from "./quota-notice.tsx";
import { SendDialog } from "./send-dialog.tsx";

/** Starts sending invitations, to everyone or to one section or group. */
export function InviteCard({ status }: { status: SendingStatus }): ReactNode {
  const event = useEvent();
  const [group, setGroup] = useState<string>();
  const [sectionId, setSectionId] = useState<string>();
  const [reviewing, setReviewing] = useState(false);
  const { guests, uninvited } = status;
  const [params, setParams] = useSearchParams();
  const byHand = params.has(BY_HAND_PARAM) && uninvited > 0;

  function closeReview(): void {
    setReviewing(false);
    if (params.has(BY_HAND_PARAM)) setParams({}, { replace: true });
  }

  if (guests === 0) {
    const add = <ButtonLink href={eventPath(event, "guests")}>أضف المدعوين</ButtonLink>;
    return (
      <Card>
        <Empty icon={Users} title="القائمة ما زالت فارغة" action={add}>
          أضف المدعوين أولًا، ثم عد لترسل لكل واحد دعوته باسمه.
        </Empty>
      </Card>
    );
  }
  return (
    <>
      <QuotaNotice cost={uninvited - status.prepaid} messagesRemaining={status.messagesRemaining} />
      {uninvited > 0 && (
        <Card
          title={`${uninvited < guests ? "بقي" : "في قائمتك"} ${countOf(uninvited, GUESTS)} بلا دعوة`}
          description="ترى الرسالة، وكيف تصل ومتى، قبل أن يخرج شيء."
        >
          {uninvited < guests && (
            <Progress label="من دُعوا" value={guests - uninvited} max={guests} />
          )}
          <SectionField value={sectionId} onChange={setSectionId} />
          <GroupField value={group} onChange={setGroup} />
          <div className="grid gap-2 sm:grid-cols-2">
            <Button icon={Send} className="min-h-12" onClick={() => setReviewing(true)}>
              راجع وأرسل
            </Button>
            <TestButton />
          </div>
          <ButtonLink href={eventPath(event, "guests")} variant="ghost" className="-my-2 text-sm">
            أو اختر أشخاصًا بعينهم من القائمة
          </ButtonLink>
        </Card>
      )}
      {(reviewing || byHand) && (
        <SendDialog sectionId={sectionId} group={group} byHand={byHand} onClose={closeReview} />
      )}
    </>
  );
}
