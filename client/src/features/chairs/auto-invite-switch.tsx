import { countOf, GUESTS, MINUTES } from "@shared/basics/plural.ts";
import { reviewSend } from "@shared/routes/campaigns/campaigns.ts";
import { type ChairsView, setReservePlan } from "@shared/routes/chairs.ts";
import { SETTLING_MINUTES } from "@shared/wedding/chairs.ts";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { MessagePreview } from "@/features/campaigns/message/message-preview.tsx";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { Switch } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Loaded } from "@/ui/states.tsx";

export function AutoInviteSwitch({ chairs }: { chairs: ChairsView }): ReactNode {
  const { id: eventId } = useEvent();
  const [isAsking, setAsking] = useState(false);
  const stop = useAction(setReservePlan, { success: "لن ندعو أحدًا إلا بطلبك" });
  const fitting = chairs.nextIds.length;
  return (
    <>
      <Switch
        label="دعوة الاحتياط تلقائيًا"
        hint={`ننتظر ${countOf(SETTLING_MINUTES, MINUTES)} بعد الاعتذار، فقد يتغيّر الرد.`}
        checked={chairs.autoInvite}
        onChange={() =>
          chairs.autoInvite ? stop.mutate({ eventId, autoInvite: false }) : setAsking(true)
        }
      />
      {isAsking && (
        <ConfirmAction
          route={setReservePlan}
          args={{ eventId, autoInvite: true }}
          title="ندعوهم تلقائيًا؟"
          description={`بعد أول اعتذار نملأ المقاعد الشاغرة بترتيب القائمة حتى تنتهي مهلة الرد، بنص دعوتك ومن رصيدك. في الاحتياط ${countOf(chairs.reserves, GUESTS)}.`}
          warning={
            fitting > 0 ? `من تتسع لهم المقاعد الآن: ${countOf(fitting, GUESTS)}.` : undefined
          }
          confirmLabel="نعم، تلقائيًا"
          onClose={() => setAsking(false)}
        >
          <AddressWarning />
          <InvitationText />
        </ConfirmAction>
      )}
    </>
  );
}

function InvitationText(): ReactNode {
  const review = useRead(reviewSend, { eventId: useEvent().id });
  return <Loaded query={review}>{({ preview }) => <MessagePreview preview={preview} />}</Loaded>;
}
