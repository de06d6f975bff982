import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { getFigures } from "@shared/routes/guests/figures.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { saveDialog, useResumedDialog } from "@/features/storefront/saved-dialog.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { PayLinksDialog } from "./pay-links-dialog.tsx";

/** Tells the host, before the night, of the guests whom no door will know. */
export function ClosedLinksNotice(): ReactNode {
  const event = useEvent();
  const closed = useRead(getFigures, { eventId: event.id }).data?.closedLinks ?? 0;
  const [isAsking, setAsking] = useResumedDialog<boolean>("closed-links");
  if (closed === 0 || !isOpen(event)) return null;
  const close = (): void => setAsking(false);
  return (
    <>
      <Notice
        tone="warning"
        title={`ليس في قائمة الباب: ${countOf(closed, GUESTS)}`}
        action={
          <Button variant="outline" onClick={() => setAsking(true)}>
            تفعيل بطاقاتهم
          </Button>
        }
      >
        يعرف الباب من أُرسلت دعوته أو فُعّلت بطاقته فقط.
      </Notice>
      {isAsking && (
        <PayLinksDialog
          title="تفعيل بطاقات الدخول"
          choice={{ closed: true }}
          confirmLabel="تفعيل البطاقات"
          onLeave={(invoiceId) => saveDialog("closed-links", invoiceId, true)}
          onPaid={close}
          onClose={close}
        />
      )}
    </>
  );
}
