import {
  discardSharedContacts,
  type ImportPreview,
  importSharedContacts,
} from "@shared/routes/guests/imports.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { SharedContactsNotice } from "@/features/guests/shared-contacts-notice.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card } from "@/ui/page.tsx";

export function SharedContactsCard({
  onRead,
}: {
  onRead(preview: ImportPreview): void;
}): ReactNode {
  const { id: eventId } = useEvent();
  const [isAsking, setAsking] = useState(false);
  const read = useAction(importSharedContacts, { onSuccess: onRead });
  const actions = (
    <>
      <Button busy={read.isPending} onClick={() => read.mutate({ eventId })}>
        عرض جهات الاتصال
      </Button>
      <Button variant="ghost" onClick={() => setAsking(true)}>
        تجاهلها
      </Button>
    </>
  );
  return (
    <Card
      title="أو أرسلها من واتساب"
      description="بعد ربط رقمك، افتح محادثتك مع نفسك في واتساب وشارك فيها جهات الاتصال، فتظهر لك هنا."
    >
      <SharedContactsNotice action={actions} />
      {isAsking && (
        <ConfirmAction
          danger
          title="تجاهل جهات الاتصال؟"
          description="نحذفها من هنا فقط، ويمكنك مشاركتها من جديد."
          confirmLabel="نعم، تجاهلها"
          route={discardSharedContacts}
          args={{}}
          onClose={() => setAsking(false)}
        />
      )}
    </Card>
  );
}
