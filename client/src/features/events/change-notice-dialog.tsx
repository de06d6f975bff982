import { countOf, GUESTS } from "@shared/basics/plural.ts";
import type { EditReview } from "@shared/routes/campaigns/edit-review.ts";
import { AUTOMATIC_CHANGE_NOTICES } from "@shared/wedding/event-changes.ts";
import { Fragment, type ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";
import { AddressWarning } from "./address-warning.tsx";

interface ChangeNoticeDialogProps {
  review: EditReview;
  onChoose(notify: boolean): void;
  onClose(): void;
}

/** Shows the notice that an edit would send, and asks whether to send it. */
export function ChangeNoticeDialog({
  review,
  onChoose,
  onClose,
}: ChangeNoticeDialogProps): ReactNode {
  const { recipients, byHand, automaticNoticesLeft, liftsDeadline, preview } = review;
  return (
    <Dialog
      title="نبلّغ المدعوين بالتغيير؟"
      description={`المستلمون: ${countOf(recipients, GUESTS)}. لا يُخصم شيء من رصيدك.`}
      onClose={onClose}
    >
      <AddressWarning />
      <WhatsAppChat>
        {preview?.versions.map(({ template, text, buttons }) => (
          <Fragment key={String(template)}>
            {template && (
              <p className="text-center text-muted text-xs">من الرقم الرسمي تصل هكذا:</p>
            )}
            <WhatsAppBubble text={text} buttons={buttons} />
          </Fragment>
        ))}
      </WhatsAppChat>
      {automaticNoticesLeft === 0 && (
        <Notice tone="caution" title="هذا الخبر يُرسل من جوالك">
          أرسلنا {AUTOMATIC_CHANGE_NOTICES} تغييرات لهذه المناسبة، وما بعدها نجهّزه لك في قائمة
          الإرسال بنفسك.
        </Notice>
      )}
      {automaticNoticesLeft === 1 && (
        <Notice tone="caution">هذا آخر تغيير نرسله عنك، وما بعده يُرسل من جوالك.</Notice>
      )}
      {automaticNoticesLeft > 0 && byHand > 0 && (
        <Notice>من دُعوا من جوالك يصلهم الخبر من جوالك أيضًا: {countOf(byHand, GUESTS)}.</Notice>
      )}
      {liftsDeadline && <Notice>مضى آخر يوم للرد، وسنفتح الرد من جديد مع هذا التغيير.</Notice>}
      <div className="sticky -bottom-8 -mx-5 -mb-8 grid gap-2 border-line border-t bg-white p-4 sm:-bottom-5 sm:-mb-5">
        <Button className="min-h-12" onClick={() => onChoose(true)}>
          حفظ وإبلاغ المدعوين
        </Button>
        <Button variant="outline" onClick={() => onChoose(false)}>
          حفظ دون إبلاغ
        </Button>
      </div>
    </Dialog>
  );
}
