import { countOf, formatNumber, INVITATIONS } from "@shared/basics/plural.ts";
import { reviewSend } from "@shared/routes/campaigns/campaigns.ts";
import { resendRestored, reviewRestored } from "@shared/routes/campaigns/restored.ts";
import { RotateCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Loaded } from "@/ui/states.tsx";
import { MessagePreview } from "./message/message-preview.tsx";

/** Offers to resend, for free, the invitations that were waiting when a backup was restored. */
export function RestoredNotice(): ReactNode {
  const event = useEvent();
  const eventId = event.id;
  const [asking, setAsking] = useState(false);
  const { data } = useRead(reviewRestored, { eventId });
  const review = useRead(reviewSend, { eventId }, { enabled: asking });
  if (!data?.invitations || !isOpen(event)) return null;

  const invitations = countOf(data.invitations, INVITATIONS);
  const risk =
    data.mayHaveLeft === 0
      ? "لا نتوقع أن يكون شيء منها قد خرج."
      : `أكثر ما يمكن أن يكون قد خرج منها: ${formatNumber(data.mayHaveLeft)}. من وصلته دعوته ستصله مرة ثانية.`;
  const resend = (
    <Button icon={RotateCw} onClick={() => setAsking(true)}>
      إعادة إرسالها مجانًا
    </Button>
  );
  return (
    <>
      <Notice tone="caution" title={`${invitations} لم يتأكد إرسالها`} action={resend}>
        حدث عطل عندنا واستعدنا البيانات من نسخة احتياطية، فأوقفنا الدعوات التي كانت تنتظر دورها.
        نعتذر، وإعادتها لا تُخصم من رصيدك.
      </Notice>
      {asking && (
        <ConfirmAction
          route={resendRestored}
          args={{ eventId }}
          title="نعيد إرسال الدعوات؟"
          description={`${invitations}، دون خصم من رصيدك. لن نعيدها لمن وصلنا ردّه.`}
          confirmLabel="نعم، أعيدوا إرسالها"
          success="أعدناها إلى الإرسال"
          onClose={() => setAsking(false)}
        >
          <AddressWarning />
          <Notice tone="caution">{risk}</Notice>
          <Loaded query={review}>{({ preview }) => <MessagePreview preview={preview} />}</Loaded>
        </ConfirmAction>
      )}
    </>
  );
}
